using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;

Probe("compare-to", () => "apple".CompareTo("Banana"));
Probe("compare ignoring case", () => string.Compare("straße", "STRASSE", true));
Probe("compare ordinal", () => string.CompareOrdinal("apple", "Banana"));
Probe("compare parts", () => string.Compare("xxabc", 2, "ABD", 0, 2, StringComparison.OrdinalIgnoreCase));
Probe("sort names", () => { var a = new[] { "bob", "Alice", "alice", "Émile", "zoe", "_x", "10", "9" }; Array.Sort(a); return string.Join(" ", a); });
Probe("order by", () => string.Join(" ", new[] { "co-op", "coop", "Co op", "cop" }.OrderBy(s => s)));
Probe("sorted keys", () => string.Join(" ", new SortedDictionary<string, int> { ["b"] = 1, ["A"] = 2, ["a"] = 3, ["B"] = 4 }.Keys));
Probe("greatest word", () => new[] { "pear", "Zebra", "apple" }.Max());
Probe("equal in culture", () => string.Equals("é", "e\u0301", StringComparison.InvariantCulture));
Probe("index of nul", () => "abc".IndexOf("\0"));
Probe("index of newline", () => "a\r\nb".IndexOf("\n"));
Probe("last index of empty", () => "abc".LastIndexOf(""));
Probe("last index from", () => "abcabc".LastIndexOf("bc", 4));
Probe("starts with ignoring case", () => "Hello".StartsWith("hE", StringComparison.CurrentCultureIgnoreCase));
Probe("contains ignoring case", () => "Hello World".Contains("WORLD", StringComparison.OrdinalIgnoreCase));
Probe("replace ignoring case", () => "Cat cat CAT".Replace("cat", "dog", StringComparison.OrdinalIgnoreCase));
Probe("replace empty", () => "abc".Replace("", "x"));
Probe("split and trim", () => string.Join("|", " a, b,, c ".Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)));
Probe("split with count", () => string.Join("|", "a b  c d".Split(new[] { ' ' }, 3, StringSplitOptions.RemoveEmptyEntries)));
Probe("split on white space", () => "a\tb\nc d".Split().Length);
Probe("substring too long", () => "hello".Substring(3, 5));
Probe("substring past the end", () => "hello".Substring(6));
Probe("remove too much", () => "hello".Remove(2, 9));
Probe("insert past the end", () => "hello".Insert(9, "x"));
Probe("pad negative", () => "x".PadLeft(-1));
Probe("index past the end", () => "abc"[3]);
Probe("upper sharp s", () => "straße ǆ ÿ".ToUpper());
Probe("lower sigma", () => "ΟΔΟΣ İ".ToLower());
Probe("title case", () => CultureInfo.InvariantCulture.TextInfo.ToTitleCase("the QUICK o'neil brown-fox 3rd"));
Probe("trim keeps object", () => { var s = new string('a', 3); return ReferenceEquals(s, s.Trim()) + " " + ReferenceEquals(s, s.ToLower()) + " " + ReferenceEquals(s, s.Replace("z", "y")) + " " + ReferenceEquals(s, s + ""); });
Probe("interned", () => ReferenceEquals(string.Intern(new string('q', 2)), "qq"));
Probe("line endings", () => "a\r\nb\rc\n".ReplaceLineEndings("|"));
Probe("normalize", () => "e\u0301".Normalize().Length + " " + "é".Normalize(NormalizationForm.FormD).Length);
Probe("text elements", () => new StringInfo("e\u0301👍🏽").LengthInTextElements);
Probe("runes", () => string.Join(" ", "a😀".EnumerateRunes().Select(r => r.Value)));
Probe("format alignment", () => string.Format("[{0,-6}|{1,6:F1}|{{}}]", "ab", 2.25));
Probe("format missing argument", () => string.Format("{0} {1}", 1));
Probe("format unclosed", () => string.Format("{0", 1));
Probe("join with null", () => string.Join(",", new object[] { null, 1, "b" }));
Probe("char tests", () => char.IsPunctuation('_') + " " + char.IsSymbol('+') + " " + char.IsWhiteSpace('\u00a0') + " " + char.IsLetter('ß'));
Probe("char numeric value", () => char.GetNumericValue('½') + " " + char.GetNumericValue('x'));
Probe("char category", () => char.GetUnicodeCategory('$'));
Probe("char compare", () => 'a'.CompareTo('d'));
Probe("char parse", () => char.Parse("ab"));
Probe("char from code point", () => char.ConvertFromUtf32(0x110000));
Probe("builder edits", () => new StringBuilder("hello").Insert(0, "ab", 2).Replace('l', 'L', 0, 7).Remove(1, 1).AppendJoin(", ", 1, 2).ToString());
Probe("builder capacity", () => { var b = new StringBuilder(); b.Append('x', 17); int first = b.Capacity; b.Append('y', 40); return first + " " + b.Capacity + " " + b.Clear().Capacity; });
Probe("builder capacity after insert", () => { var b = new StringBuilder("0123456789abcdef"); b.Insert(3, "xyz"); return b.Capacity; });
Probe("builder max capacity", () => new StringBuilder(2, 4).Append("hello").ToString());
Probe("builder length grows", () => { var b = new StringBuilder("ab") { Length = 4 }; return (int)b[3]; });
Probe("builder index", () => new StringBuilder("ab")[2]);
Probe("builder equals", () => new StringBuilder("ab").Equals(new StringBuilder("ab", 99)));
Probe("builder format", () => new StringBuilder().AppendFormat(new CultureInfo("de-DE"), "{0:N2}", 1234.5).ToString());
Probe("utf8 bytes", () => BitConverter.ToString(Encoding.UTF8.GetBytes("é€😀\ud800")));
Probe("utf8 bad bytes", () => string.Join(" ", Encoding.UTF8.GetString(new byte[] { 0x61, 0xF0, 0x9F, 0x62, 0xED, 0xA0, 0x80 }).Select(c => (int)c)));
Probe("utf8 preamble", () => Encoding.UTF8.GetPreamble().Length + " " + new UTF8Encoding(false).GetPreamble().Length);
Probe("utf8 strict", () => new UTF8Encoding(false, true).GetString(new byte[] { 0xFF }));
Probe("ascii loses accents", () => Encoding.ASCII.GetString(Encoding.ASCII.GetBytes("café😀")));
Probe("latin1", () => Encoding.Latin1.GetBytes("é")[0]);
Probe("encoding by name", () => Encoding.GetEncoding("utf-16").WebName + " " + Encoding.UTF32.GetByteCount("ab"));
Probe("base64 bad", () => Convert.FromBase64String("abc").Length);
Probe("hex string", () => Convert.ToHexString(new byte[] { 1, 171 }) + " " + Convert.FromHexString("ff00")[0]);

static void Probe(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + probe()); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.Replace("\n", " ")); }
}
