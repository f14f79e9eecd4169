// Methods, properties and indexers are not interchangeable.
class A
{
    static void V() { }
    static int I() => 1;

    void Mistakes(int i, string s, int[] a, List<int> xs)
    {
        s = s.Length;
        i = s.Length();
        i = xs.Length;
        i = a.Count;
        i = a.length;
        i = I;
        s = s.ToUpper;
        s = s.ToUpper.Trim();
        Console.WriteLine(V());
        Console.WriteLine(I);
        Console.writeLine(s);
        console.WriteLine(s);
        Console.WriteLine;
        Console.WriteLine = s;
        Console(s);
        i();
        i[0] = 1;
        a(0);
        a[0, 1] = 1;
        a["x"] = 1;
        a[1.0] = 1;
        xs["x"] = 1;
        s[0] = 'a';
        xs.Add("a");
        xs.Add(1, 2);
        xs.Add();
        xs.Count = 1;
        a.Length = 2;
        xs = new List<string>();
        xs = a;
        a = xs;
        xs = xs.Where(x => x > 1);
        xs = xs.Sort();
    }
}
