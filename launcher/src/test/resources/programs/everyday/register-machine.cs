using System;
using System.Collections.Generic;
using System.Linq;

class Computer
{
    enum Op : long { Add = 1, Multiply, Input, Output, JumpIfTrue, JumpIfFalse, Less, Equal, Halt = 99 }

    readonly long[] memory;
    long ip;
    public Computer(string program) => memory = program.Split(',').Select(long.Parse).Concat(new long[20]).ToArray();

    ref long Arg(int n) => ref memory[memory[ip] / (long)Math.Pow(10, n + 1) % 10 == 1 ? ip + n : memory[ip + n]];

    public IEnumerable<long> Run(IEnumerable<long> inputs)
    {
        using IEnumerator<long> input = inputs.GetEnumerator();
        while (true)
        {
            Op op = (Op)(memory[ip] % 100);
            if (op == Op.Halt) yield break;
            if (op == Op.Output) yield return Arg(1);
            ip = op switch
            {
                Op.Add => Store(3, Arg(1) + Arg(2)),
                Op.Multiply => Store(3, Arg(1) * Arg(2)),
                Op.Input when input.MoveNext() => Store(1, input.Current),
                Op.Output => ip + 2,
                Op.JumpIfTrue or Op.JumpIfFalse => (Arg(1) != 0) ^ (op == Op.JumpIfFalse) ? Arg(2) : ip + 3,
                >= Op.Less and <= Op.Equal => Store(3, Convert.ToInt64(op is Op.Less ? Arg(1) < Arg(2) : Arg(1) == Arg(2))),
            };
        }

        long Store(int n, long value) { Arg(n) = value; return ip + n + 1; }
    }

    static void Main()
    {
        const string countdown = "3,20,4,20,1001,20,-1,20,1005,20,2,1102,123456,654321,21,4,21,99";
        Console.WriteLine(string.Join(" ", new Computer(countdown).Run(new[] { 3L })));
        try { new Computer(countdown).Run(Enumerable.Empty<long>()).ToList(); }
        catch (InvalidOperationException e) { Console.WriteLine(e.GetType().Name + ": " + e.Message); }
    }
}
