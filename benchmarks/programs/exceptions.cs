// Passes through try blocks often, and throws through finally blocks and a filter now and then.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text;

class Rejected : Exception
{
    public readonly int Code;
    public Rejected(int code) : base("rejected") { Code = code; }
}

class Program
{
    static long cleanups;

    static int Validate(int value)
    {
        try
        {
            if (value % 2000 == 0) throw new Rejected(value);
            return value & 15;
        }
        finally
        {
            cleanups++;
        }
    }

    static int Guarded(int value)
    {
        try
        {
            return Validate(value);
        }
        catch (Rejected rejected) when (rejected.Code % 3 != 0)
        {
            return -1;
        }
    }

    static long Round()
    {
        cleanups = 0;
        long total = 0;
        for (int i = 1; i < 1000000; i++)
        {
            try
            {
                total += Guarded(i);
            }
            catch (Rejected rejected)
            {
                total += rejected.Code;
            }
        }
        return total + cleanups;
    }

    // Repeats Round for the given number of seconds; each round's microseconds go to standard error.
    static void Main(string[] args)
    {
        long budget = args.Length > 0 ? 1000L * int.Parse(args[0]) : 0, result;
        var total = Stopwatch.StartNew();
        do
        {
            var clock = Stopwatch.StartNew();
            result = Round();
            Console.Error.WriteLine(clock.ElapsedTicks * 1000000 / Stopwatch.Frequency);
        } while (total.ElapsedMilliseconds < budget);
        Console.WriteLine(result);
    }
}
