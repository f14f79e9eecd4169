// Does everything in one Main that is entered once, so only on-stack replacement can speed it up.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text;

struct Point { public double X, Y; }

class Program
{
    static void Main(string[] args)
    {
        long budget = args.Length > 0 ? 1000L * int.Parse(args[0]) : 0, result;
        var total = Stopwatch.StartNew();
        do
        {
            var clock = Stopwatch.StartNew();
            result = 0;
            for (int row = 0; row < 120; row++)
            {
                for (int column = 0; column < 160; column++)
                {
                    var start = new Point { X = column / 60.0 - 2, Y = row / 60.0 - 1 };
                    var at = new Point();
                    int steps = 0;
                    while (steps < 200 && at.X * at.X + at.Y * at.Y < 4)
                    {
                        at = new Point { X = at.X * at.X - at.Y * at.Y + start.X, Y = 2 * at.X * at.Y + start.Y };
                        steps++;
                    }
                    result += steps;
                }
            }

            int state = 0, tape = 1;
            for (int tick = 0; tick < 1500000; tick++)
            {
                switch (state)
                {
                    case 0: tape = tape * 5 + 1; state = tape & 3; break;
                    case 1: tape ^= tick; state = 2; break;
                    case 2: tape >>= 1; state = 3; break;
                    default: result += tape & 7; state = 0; break;
                }
            }

            int a = 0, b = 1, left = 2000000;
        again:
            (a, b) = (b, (a + b) & 0xFFFF);
            if (--left > 0) goto again;
            result += a;
            Console.Error.WriteLine(clock.ElapsedTicks * 1000000 / Stopwatch.Frequency);
        } while (total.ElapsedMilliseconds < budget);
        Console.WriteLine(result);
    }
}
