using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading;

Probe("groups of methods", () => string.Join(" ", "1 2".Split().Select(int.Parse).Sum(), "1.5".Split().Select(double.Parse).Sum(), "1.5".Split().Select(decimal.Parse).Sum(), "12".Split().Select(BigInteger.Parse).First(), "2024-01-02".Split().Select(DateTime.Parse).First(), "2024-01-02".Split().Select(DateOnly.Parse).First(), "1:2".Split().Select(TimeSpan.Parse).First(), string.Concat("ab".Select(char.ToUpper)), new[] { 1.5 }.Select(TimeSpan.FromSeconds).First(), Array.ConvertAll(new[] { "8" }, long.Parse)[0]));
Probe("overloads", () => string.Join("|", "a,b;c".Split(',', ';').Length, string.Concat("a"), string.Concat('a', 'b'), string.Concat(new[] { 'a', 'b' }), string.Join(",", new[] { 1, 2 }), string.Join(',', "ab"), string.Join(",", "ab".ToCharArray()), string.Format(CultureInfo.InvariantCulture, "{0}{1}", new[] { "a", "b" }), string.Format("{0}", new[] { 1, 2 }), new DateTime(2020, 1, 1, 0, 0, 0, 0), new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc).Kind, new StringBuilder().Append((byte)1).Append('c').Append(1.5f).Insert(0, 'x').Insert(0, 7).AppendJoin(",", new List<int> { 1, 2 }), string.Compare("a", "A", true), string.Compare("a", 0, "B", 0, 1, true), int.Parse("1", null), int.Parse("12".AsSpan(1))));
Probe("through convertible", () => ((IConvertible)"1,5").ToDouble(new CultureInfo("de-DE")) + " " + ((IConvertible)1.5).ToString(new CultureInfo("de-DE")) + " " + Convert.ChangeType("2,5", typeof(double), new CultureInfo("de-DE")) + " " + Convert.ToString(2.5, new CultureInfo("de-DE")) + " " + Convert.ToDecimal("1,5", new CultureInfo("de-DE")) + " " + Convert.ToDateTime("05.03.2024", new CultureInfo("de-DE")).Month);
Probe("generic parse", () => Read<double>("1,5") + " " + Read<Int128>("-12") + " " + Read<DateOnly>("05.03.2024").Month + " " + Read<TimeSpan>("0:0:1,5"));
Probe("wide with culture", () => ((Int128)(-1234567)).ToString("N0", new CultureInfo("de-DE")) + " " + ((nint)1234).ToString("N0", new CultureInfo("de-DE")));
Probe("writer with culture", () => { var w = new System.IO.StringWriter(new CultureInfo("de-DE")); w.Write(1.5); w.Write(" {0:N1}", 1234.5); return w.ToString(); });
Probe("default culture", () => { CultureInfo.DefaultThreadCurrentCulture = new CultureInfo("en-US"); try { return $"{-5m:C} {0.5:P0} {double.PositiveInfinity}"; } finally { CultureInfo.DefaultThreadCurrentCulture = null; } });
Probe("custom formatter", () => string.Format(new Shout(), "{0} {1:x}", "a", 2));
Probe("binary search", () => { var a = new List<string> { "b", "A", "c" }; a.Sort(); return a.BinarySearch("b") + " " + new SortedList<string, int> { ["Z"] = 1, ["a"] = 2 }.Keys[0] + " " + new[] { "b", "B", "a" }.Distinct(StringComparer.InvariantCultureIgnoreCase).Count(); });
Probe("own comparer", () => string.Join(" ", new[] { "bb", "a", "ccc" }.OrderByDescending(s => s, new ByLength())));
Probe("span text", () => "Hello".AsSpan().CompareTo("hello", StringComparison.InvariantCulture) + " " + "Hello".AsSpan().IndexOf("LL", StringComparison.OrdinalIgnoreCase));
Probe("remove accents", () => new string("Crème brûlée".Normalize(NormalizationForm.FormD).Where(c => CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark).ToArray()));
Probe("email", () => Regex.IsMatch("a.b@c.org", @"^[\w.+-]+@[a-z\d-]+(\.[a-z]{2,})+$") + Regex.Replace("1234567", @"(?<=\d)(?=(\d{3})+$)", ",") + string.Join("_", Regex.Split("camelCaseHTTPWord", "(?<!^)(?=[A-Z][a-z])")));
Probe("verbose pattern", () => Regex.Match("2024-03", "(?<y> \\d{4} ) # year\n - (?<m> \\d\\d )", RegexOptions.IgnorePatternWhitespace).Result("${m}/${y}"));
Probe("matches as list", () => Regex.Matches("a b", @"\w").Select(m => m.Index).Last() + " " + Regex.Matches("a b", @"\w").Cast<Match>().Count() + " " + Regex.Matches("a b", @"\w").ToList()[1] + Regex.Match("ab", "(a)(b)").Groups.Values.Skip(1).Count() + Regex.Match("ab", "(?<n>a)").Groups.Keys.Last());
Probe("iso day", () => DateOnly.Parse("2024-03-05T10:00:00") + " " + TimeOnly.Parse("2024-03-05T10:00:00") + " " + TimeOnly.Parse("7 pm") + " " + DateTimeOffset.Parse("2024-03-05T10:00:00Z").Offset);
Probe("several formats", () => DateTime.ParseExact("5/3/24", new[] { "yyyy-MM-dd", "d/M/yy" }, CultureInfo.InvariantCulture, DateTimeStyles.None).ToString("s"));

static void Probe(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + probe()); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.Replace("\n", " ")); }
}

static T Read<T>(string s) where T : IParsable<T> => T.Parse(s, new CultureInfo("de-DE"));

class Shout : IFormatProvider, ICustomFormatter { public object GetFormat(Type t) => t == typeof(ICustomFormatter) ? this : null; public string Format(string f, object a, IFormatProvider p) => $"{a}!{f}"; }

class ByLength : StringComparer { public override int Compare(string x, string y) => x.Length - y.Length; public override bool Equals(string x, string y) => x.Length == y.Length; public override int GetHashCode(string s) => s.Length; }
