// A static exists, zeroed, before its initializer runs, and each closed generic type has its own.
using System;

class Settings
{
    public static int Early = Late + 1; // Late is still 0
    public static int Late = 10;

    static Settings() { Console.WriteLine("Settings is ready"); }
}

class Tally<T>
{
    public static int Count;
}

class Program
{
    static void Main()
    {
        Console.WriteLine("Main starts");
        Console.WriteLine($"{Settings.Early} {Settings.Late}");

        Tally<int>.Count += 2;
        Tally<string>.Count++;
        Console.WriteLine($"{Tally<int>.Count} {Tally<string>.Count}");
    }
}
