using System;
using System.Linq;

public static class Dynamic
{
    static int Levenshtein(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        Span<int> row = stackalloc int[b.Length + 1];
        for (int j = 0; j < row.Length; j++) row[j] = j;
        foreach (char c in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
                (diagonal, row[j]) = (row[j], new[] { row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1) }.Min());
        }
        return row[b.Length];
    }

    static string Common(string a, string b)
    {
        var table = new string[a.Length + 1, b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
            for (int j = 1; j <= b.Length; j++)
                table[i, j] = a[i - 1] == b[j - 1] ? table[i - 1, j - 1] + a[i - 1]
                    : (table[i - 1, j]?.Length ?? 0) >= (table[i, j - 1]?.Length ?? 0) ? table[i - 1, j] : table[i, j - 1];
        return table[a.Length, b.Length] ?? "";
    }

    static void Main()
    {
        Console.WriteLine(Levenshtein("kitten", "  sitting".AsSpan().Trim()));
        Console.WriteLine(Common("programming", "grumbling"));
        long[][] pascal = new long[6][];
        for (int n = 0; n < pascal.Length; n++)
        {
            pascal[n] = Enumerable.Repeat(1L, n + 1).ToArray();
            for (int k = 1; k < n; k++) pascal[n][k] = pascal[n - 1][k - 1] + pascal[n - 1][k];
            Console.WriteLine(new string(' ', 5 - n) + string.Join(" ", pascal[n]));
        }
        int[] tails = new int[8];
        int length = 0;
        foreach (int x in new[] { 10, 9, 2, 5, 3, 7, 101, 18 })
        {
            int at = Array.BinarySearch(tails, 0, length, x);
            if (at < 0) at = ~at;
            tails[at] = x;
            if (at == length) length++;
        }
        Console.WriteLine(length + " " + Array.IndexOf(tails, 7) + " " + Array.FindLast(tails, t => t > 0) + " " + Array.Exists(tails, t => t == 101));
    }
}
