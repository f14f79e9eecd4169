using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class StringExtensions
{
    public static string Reversed(this string s)
    {
        char[] chars = s.ToCharArray();
        Array.Reverse(chars);
        return new string(chars);
    }

    public static bool IsAnagramOf(this string a, string b) =>
        string.Concat(a.ToLower().Where(char.IsLetter).OrderBy(c => c)) == string.Concat(b.ToLower().Where(char.IsLetter).OrderBy(c => c));

    public static string Compress(this string s)
    {
        var sb = new StringBuilder(s.Length);
        for (int i = 0, run = 1; i < s.Length; i++, run++)
            if (i + 1 == s.Length || s[i] != s[i + 1]) { sb.Append(s[i]).Append(run); run = 0; }
        return sb.ToString();
    }

    public static string Caesar(this string s, int shift = 13) =>
        new string(s.Select(c => !char.IsLetter(c) ? c : (char)((c - (char.IsUpper(c) ? 'A' : 'a') + shift) % 26 + (char.IsUpper(c) ? 'A' : 'a'))).ToArray());
}

public class Solution
{
    static bool Balanced(string s)
    {
        var pairs = new Dictionary<char, char> { [')'] = '(', [']'] = '[', ['}'] = '{' };
        var stack = new Stack<char>();
        foreach (char c in s)
        {
            if (pairs.ContainsValue(c)) stack.Push(c);
            else if (pairs.ContainsKey(c) && (stack.Count == 0 || stack.Pop() != pairs[c])) return false;
        }
        return !stack.Any();
    }

    static IEnumerable<string> Permutations(string s) =>
        s.Length <= 1 ? new[] { s } : s.SelectMany((c, i) => Permutations(s.Remove(i, 1)).Select(rest => c + rest));

    public static void Main()
    {
        Console.WriteLine("stressed".Reversed() + " " + "Dormitory".IsAnagramOf("dirty room"));
        Console.WriteLine("aabcccccaaa".Compress() + " " + "Hello, World".Caesar() + " " + "abc".Caesar(shift: 1));
        Console.WriteLine(Balanced("{[()]}") + " " + Balanced("(]"));
        Console.WriteLine(string.Join(" ", Permutations("abc")));
        Console.WriteLine("swiss".GroupBy(c => c).First(g => g.Count() == 1).Key);
        Console.WriteLine(string.Join(" ", "  the sky  is blue ".Trim().Split(' ', StringSplitOptions.RemoveEmptyEntries).Reverse()));
        Console.WriteLine(string.Equals("a", "A", StringComparison.OrdinalIgnoreCase) + " " + string.Compare("apple", "banana") + " " + string.IsNullOrWhiteSpace("\t"));
        string first = "hello", second = "hel" + "lo", third = new StringBuilder("hel").Append("lo").ToString();
        Console.WriteLine($"{(object)first == (object)second} {ReferenceEquals(first, third)} {first == third}");
        Console.WriteLine(1 + 2 + "3" + 4 + 5 + 'a' + ('a' + 1));
    }
}
