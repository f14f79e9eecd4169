// Searching, cutting, splitting, joining and comparing strings, and classifying characters.
using System.Text;

void Show<T>(IEnumerable<T> items) => Console.WriteLine("[" + string.Join("|", items) + "]");

string s = "  Hello, World, hello  ";
Show(new[] { s.Trim(), s.TrimStart(), s.TrimEnd(), s.Trim(' ', 'H', 'o'), s.ToUpper(), s.ToLowerInvariant() });
Show(new[] { s.IndexOf('o'), s.IndexOf("lo", 7), s.LastIndexOf('l'), s.LastIndexOf("ll", 10), s.IndexOf("") });
Show(new[] { s.IndexOf("WORLD", StringComparison.OrdinalIgnoreCase), s.IndexOfAny(new[] { ',', 'W' }), "".LastIndexOf('x') });
Show(new[] { s.Substring(2, 5), s.Remove(7), s.Remove(0, 9), s.Insert(2, ">"), s.Replace("l", ""), s.Replace('o', '0') });
Show(new[] { s.Replace("HELLO", "bye", StringComparison.OrdinalIgnoreCase), "7".PadLeft(3, '0'), "ab".PadRight(4) });
Show("a,b,,c,".Split(','));
Show("a,b,,c,".Split(',', StringSplitOptions.RemoveEmptyEntries));
Show("a,,b,,c,d".Split(new[] { ',' }, 2, StringSplitOptions.RemoveEmptyEntries));
Show("a=b=c".Split('=', 2));
Show(" one\ttwo  three".Split());
Show("a--b::c".Split(new[] { "--", "::" }, StringSplitOptions.None));
Show("a b".Split(""));
Show(new[] { "a b c".LastIndexOf(' ', 4, 2), "a b c".LastIndexOf('a', 3, 3), "abab".LastIndexOf("AB", 2, StringComparison.OrdinalIgnoreCase) });
Show(new[] { s.Contains("World"), s.Contains('z'), "abc".StartsWith("ab"), "abc".EndsWith("xabc"), "abc".EndsWith('c') });
Show(new[] { string.IsNullOrEmpty(""), string.IsNullOrWhiteSpace(" \n"), "a".Equals("A", StringComparison.OrdinalIgnoreCase) });
Show(new[] { string.Compare("a", "c"), "b".CompareTo("a"), string.Compare("a", "B", true), string.CompareOrdinal(null, "") });
Show(new[] { new string('x', 3), new string(new[] { 'a', 'b', 'c' }, 1, 2), string.Concat(1, null, 'c'), string.Join(", ", 1, 2.5, null) });
Show(new[] { new string("abc".Reverse().ToArray()), string.Concat("cab".OrderBy(c => c)), "hello"[1..^1], "ab".Clone() });
Show(new[] { ReferenceEquals(string.Intern(new string('a', 2)), "aa"), ReferenceEquals(new string('a', 2), "aa"), (object)"" == string.Empty });

foreach (char c in "aZ5 _+é\n")
{
    Show(new[] { char.IsLetter(c), char.IsDigit(c), char.IsUpper(c), char.IsWhiteSpace(c), char.IsPunctuation(c), char.IsSymbol(c), char.IsControl(c) });
}
Show(new object[] { char.GetNumericValue('7'), char.GetNumericValue('a'), char.ToUpper('q'), char.ConvertToUtf32(char.ConvertFromUtf32(0x1F600), 0) });

var text = new StringBuilder("abc");
text.Append(1).Append(2.5).Append(true).Append('x', 2).Append((byte)7).Insert(0, "<").Insert(1, 42).AppendFormat("{0,4}", 9);
text[1] = '_';
text.Replace("xx", "yyy").Remove(2, 1).Length--;
Show(new object[] { text.ToString(), text.Length, new StringBuilder().Append('x', 17).Capacity, text.ToString(1, 3), text.Clear().AppendJoin('-', new[] { 1, 2 }) });

byte[] bytes = Encoding.UTF8.GetBytes("aé€😀");
Show(new[] { BitConverter.ToString(bytes), Encoding.UTF8.GetString(bytes), Convert.ToBase64String(bytes), Encoding.ASCII.GetString(Convert.FromBase64String("SGVsbG8=")) });
Show(new[] { System.Globalization.CultureInfo.InvariantCulture.TextInfo.ToTitleCase("it's a NASA wAr-time tale") });
