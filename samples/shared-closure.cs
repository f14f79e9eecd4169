// .NET keeps all the captured variables of one scope in one object, so the delegate that is
// returned keeps 'table' alive without using it. Compare --closures minimal.
using System;

class Program
{
    static Func<int> Prepare()
    {
        int[] table = { 2, 3, 5 };
        int size = 0;
        Action measure = () => size = table.Length;
        measure();
        return () => size;
    }

    static void Main()
    {
        Func<int> getSize = Prepare();
        Console.WriteLine(getSize());
    }
}
