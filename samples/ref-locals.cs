// A ref local names another variable. An 'in' parameter is an alias that cannot be written through.
using System;

class Program
{
    static int level = 1;

    static ref int Last(int[] numbers) => ref numbers[numbers.Length - 1];

    static void Watch(in int seen)
    {
        level++;
        Console.WriteLine(seen); // an alias, so it shows the change
    }

    static void Main()
    {
        int[] numbers = { 1, 2, 3 };
        ref int last = ref Last(numbers);
        last = 30;
        Console.WriteLine(numbers[2]);
        Watch(in level);
    }
}
