using System;
using System.Collections.Generic;

public static class Numbers
{
    static readonly string[] Small = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".Split();
    static readonly string[] Tens = { null, null, "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety" };
    static readonly (long, string)[] Scales = { (1_000_000_000, "billion"), (1_000_000, "million"), (1000, "thousand"), (100, "hundred") };

    public static string InWords(this long n)
    {
        if (n < 0) return "minus " + (-n).InWords();
        if (n < 20) return Small[n];
        foreach ((long size, string name) in Scales)
            if (n >= size) return $"{InWords(n / size)} {name}{(n % size > 0 ? " " + InWords(n % size) : string.Empty)}";
        return Tens[n / 10] + (n % 10 == 0 ? "" : "-" + Small[n % 10]);
    }

    public static string Ordinal(this int n) => n + ((n % 100, n % 10) switch { (11 or 12 or 13, _) => "th", (_, 1) => "st", (_, 2) => "nd", (_, 3) => "rd", _ => "th" });

    public static string Bytes(this ulong size)
    {
        int order = size == 0 ? 0 : (int)Math.Log(size, 1024);
        return string.Format("{0:0.##} {1}B", size / Math.Pow(1024, order), " KMGTPE"[order]).Replace("  ", " ");
    }

    public static void Each<T>(this IEnumerable<T> items, Action<T, int> action) { int i = 0; foreach (var item in items) action(item, i++); }

    static void Main()
    {
        new[] { 0, -45, 1001, int.MaxValue + 1L }.Each((n, i) => Console.WriteLine((i * 11 + 1).Ordinal() + ": " + n.InWords()));
        new ulong[] { 0, 1536, 5_000_000_000, ulong.MaxValue }.Each((n, _) => Console.WriteLine(n.Bytes()));
        Console.WriteLine(TimeSpan.FromSeconds(100000).ToString(@"d\d\ h\h\ mm\m") + " " + TimeSpan.FromSeconds(75.5));
    }
}
