// A lambda uses what the lambdas inside it use, and this only if it needs it.
class Program
{
    int field;
    Func<Func<int>> Build()
    {
        int deep = 1, shallow = 2, bystander = 3;
        Func<int> other = () => bystander + field;
        return () => { int mid = shallow; return () => deep + mid; };
    }
    static void Main()
    {
        var factory = new Program().Build();
        Console.WriteLine("factory");
        var product = factory();
        factory = null;
        Console.WriteLine("product");
        product = null;
        Console.WriteLine("none");
    }
}
