using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

class TextTools
{
    static IEnumerable<string> Wrap(string text, int width)
    {
        int start = 0;
        while (text.Length - start > width)
        {
            int end = text.LastIndexOf(' ', start + width, width);
            yield return text.Substring(start, end - start);
            start = end + 1;
        }
        yield return text.Substring(start);
    }

    static string Snake(string name) => string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) ? "_" + char.ToLower(c) : char.ToLower(c).ToString()));

    static void Main()
    {
        const string text = "Pack my box with five dozen liquor jugs, then wheel it home before dark.";
        foreach (string line in Wrap(text, 24)) Console.WriteLine("|" + line.PadLeft((24 + line.Length) / 2).PadRight(24) + "|");
        Console.WriteLine(Snake("ParseHttpHeader") + " " + text.IndexOfAny(",.".ToCharArray()) + " " + text.EndsWith("dark.") + " " + text.Contains("BOX", StringComparison.OrdinalIgnoreCase));
        Console.WriteLine(text.Insert(4, "ed").Remove(13).Trim('P', 'x') + text.TrimEnd('.').Split(new string[] { ", " }, StringSplitOptions.None)[1]);
        Console.WriteLine(Enumerable.Range('a', 26).All(c => text.ToLower().IndexOf((char)c) != -1));
        var sb = new StringBuilder("hello world");
        sb[0] = char.ToUpper(sb[0]);
        sb.Replace("o", "0").Insert(5, ',').AppendJoin('-', 1, 2, 3).AppendLine().Append(1.5).Append(true).Append(new[] { 'o', 'k' });
        Console.WriteLine(sb.ToString(0, 12) + sb.Length + sb);
        var names = new List<string> { "bob", "Alice", "alice", "Carl", "_x", "10", "9" };
        names.Sort(StringComparer.Ordinal);
        Console.WriteLine(string.Join(" ", names) + " / " + string.Join(" ", names.OrderBy(n => n)) + " / " + string.CompareOrdinal("a", "d"));
        Console.WriteLine(text.Count(char.IsPunctuation) + " " + text.Count(char.IsWhiteSpace) + " " + "😀".Length + " " + char.ConvertToUtf32("😀", 0));
        string nothing = null;
        Console.WriteLine(string.IsNullOrEmpty(nothing) + "[" + nothing + "]" + string.Format("{0}{{}}{1,3}", nothing, 'x'));
        Console.WriteLine(string.Format("{0} {1}", 1));
    }
}
