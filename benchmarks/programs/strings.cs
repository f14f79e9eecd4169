// Splits, cuts, compares, formats and scans strings.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text;

class Program
{
    static readonly string[] Syllables = { "ka", "lo", "mi", "ren", "tu", "sha", "vo", "el" };

    static string Word(int seed)
    {
        string word = "";
        for (int rest = seed + 8; rest > 0; rest /= 8) word += Syllables[rest % 8];
        return word;
    }

    static int Vowels(string text)
    {
        int count = 0;
        foreach (char letter in text)
            if (letter == 'a' || letter == 'e' || letter == 'o') count++;
        return count;
    }

    static long Round()
    {
        var text = new StringBuilder();
        for (int i = 0; i < 30000; i++) text.Append(Word(i * 31 % 4096)).Append(i % 9 == 0 ? ". " : " ");
        long total = 0;
        var seen = new HashSet<string>();
        foreach (string piece in text.ToString().Split(' '))
        {
            string word = piece.TrimEnd('.');
            if (word.Length < 3) continue;
            string title = char.ToUpperInvariant(word[0]) + word.Substring(1);
            if (seen.Add(title)) total += $"{title}:{word.Length}".Length;
            total += Vowels(word) + word.IndexOf('r') + (word == "lolo" ? 1 : 0);
        }
        return total;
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
