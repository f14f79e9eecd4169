using System;
using System.IO;
using System.Linq;
using System.Text;

class Contest
{
    const int MOD = (int)1e9 + 7;
    static TextReader input = Console.In;
    static int[] Ints() => Array.ConvertAll(input.ReadLine().Split(), int.Parse);

    static long Power(long b, long e)
    {
        long r = 1;
        for (b %= MOD; e > 0; e >>= 1, b = b * b % MOD) if ((e & 1) == 1) r = r * b % MOD;
        return r;
    }

    static void Main()
    {
        var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = false };
        Console.SetOut(output);
        int t = Ints()[0];
        while (t-- > 0)
        {
            var header = Ints();
            var items = Enumerable.Range(0, header[0]).Select(_ => Ints()).ToList();
            var best = new long[header[1] + 1];
            Array.Fill(best, 0);
            foreach (var item in items)
                for (int w = header[1]; w >= item[0]; w--) best[w] = Math.Max(best[w], best[w - item[0]] + item[1]);
            Console.WriteLine(best.Last() + " " + Power(best.Max(), MOD - 2));
        }
        Console.Out.Flush();
    }
}
