// What names mean across namespaces, aliases, nested types, bases and partial types.
#define LOUD
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Table = System.Collections.Generic.Dictionary<string, int>;
using Gen = System.Collections.Generic;
using static System.Math;
using static App.Tools.Level;

namespace App.Tools
{
    enum Level : byte { Low = 1, Mid, High = Mid * 2 + Limits.Extra }
    static class Limits { public const int Extra = Base + 1, Base = 2; }
    static class Extensions { public static string Tag(this object item) => "tools"; }
}

namespace App
{
    using Tools;

    static class Nearer { public static string Tag(this string item) => "app"; }
    class Random { public override string ToString() => "my own Random"; }
    class Tree<T>
    {
        public class Node { public T Value; public static int Made; }
        protected static string Kind = typeof(T).Name;
    }
    class Words : Tree<string>
    {
        public static string Root() => new Node { Value = Kind }.Value;
    }
    class Self : List<Self.Part> { public class Part { } }
    interface IA { int Size { get; } }
    interface IB : IA { new string Size { get; } }
    interface IC : IA { }
    interface ID : IC, IB { }
    class Diamond : ID { int IA.Size => 1; string IB.Size => "large"; }

    partial class Program
    {
        static int first = 1;
        static partial void Missing(int value);
        static partial void Present(int value = 5);
        [Conditional("QUIET")] static void Quiet(int value) => Console.WriteLine("quiet");
        [Conditional("LOUD")] static void Loud(int value) => Console.WriteLine("loud");
        static string Caller([CallerMemberName] string name = "", [CallerLineNumber] int line = 0) => name + ":" + line;
    }

    partial class Program
    {
        static int second = first + 1;
        static Level Level = Level.Mid;
        static partial void Present(int number) => Console.WriteLine("present " + number);

        static void Main()
        {
            Console.WriteLine(new Table { ["a"] = 1 }.Count + new Gen::List<int>().Count + Max(1, second));
            Console.WriteLine($"{High} {(int)High} {Level} {Level.Low}");
            Console.WriteLine("x".Tag() + " " + 1.Tag());
            Console.WriteLine(new Random() + " " + new global::System.Random(1).GetType());
            Tree<int>.Node.Made++;
            Console.WriteLine(Words.Root() + Tree<int>.Node.Made + Words.Node.Made + " " + typeof(Words.Node));
            Console.WriteLine(new Self { new Self.Part() }[0] + " " + ((ID)new Diamond()).Size);
            int calls = 0;
            Missing(calls++);
            Quiet(calls++);
            Loud(calls++);
            Present();
            Console.WriteLine(calls + " " + Caller());
        }
    }
}
