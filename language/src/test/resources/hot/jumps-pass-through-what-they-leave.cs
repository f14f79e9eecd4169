// Every sort of jump, in code that is compiled while it runs.
using System;
using System.Collections.Generic;
using System.Threading.Tasks;

class Program
{
    static long cleaned;

    static int Find(int[] items, int wanted)
    {
        for (int i = 0; i < items.Length; i++)
        {
            try
            {
                if (items[i] < 0) continue;
                if (items[i] == wanted) return i;
                if (items[i] > wanted) break;
            }
            finally { cleaned += i; }
        }
        return -1;
    }

    static IEnumerable<int> Some(int count)
    {
        try
        {
            for (int i = 0; ; i++)
            {
                if (i == count) yield break;
                switch (i % 3)
                {
                    case 0: continue;
                    case 1: yield return i; goto default;
                    default: yield return -i; break;
                }
            }
        }
        finally { cleaned++; }
    }

    static async Task<int> Later(int n)
    {
        foreach (int item in Some(n))
        {
            try { if (item > 3) return item; }
            finally { cleaned += await Task.FromResult(2); }
        }
        return 0;
    }

    static void Main()
    {
        int[] items = { 1, -1, 3, 5, -1, 8, 13 };
        long total = 0;
        for (int round = 0; round < 12000; round++)
        {
            total += Find(items, round % 15) + Later(round % 7).Result;
            foreach (int item in Some(round % 9))
            {
                if (item == -5) break;
                for (int k = 0; k < 4; k++)
                {
                    if (k == item) goto counted;
                    try { if (round % 1000 == 999 && k == 2) throw new FormatException(); }
                    catch (FormatException) { total += 1000; continue; }
                    total += k switch { 0 => 1, 1 when item < 0 => 2, _ => 3 };
                }
                total++;
            counted:
                total += item;
            }
        }
        Console.WriteLine($"{total} {cleaned}");
    }
}
