// An error inside a lambda is reported there, not at the call.
class A
{
    static void V() { }

    void Mistakes(List<int> xs)
    {
        xs.Select(x => x.Foo);
        xs.Select(x => y);
        xs.Where(x => x);
        xs.Where(x => x = 1);
        xs.Sum(x => "a");
        xs.Select(x => { });
        xs.Select(x => V());
        xs.Select();
        xs.First(1);
        xs.Count(1, 2);
        xs.OrderBy(x => x).Foo();
        xs.ForEach(x => x * 2);
        5.Select(x => x);
        new List<string>().Sum();
        new List<object>().Average();
        xs.Max.ToString();
        xs.Contains("a");
    }
}
