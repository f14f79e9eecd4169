// Regular expressions, where .NET's dialect differs from Java's included.
using System.Text.RegularExpressions;

void Show(params object[] items) => Console.WriteLine(string.Join(" | ", items));

Match match = Regex.Match("on 2024-03-15 at", @"(?<the_year>\d{4})-(\d\d)-(?'day'\d\d)(x)?");
Show(match.Index, match.Length, match.Groups[1], match.Groups[2].Success, match.Groups[3].Name, match.Groups["day"].Index, match.Groups.Count, match.NextMatch().Success);
Show(Regex.Matches("a1 b22 é333", @"\w\d+").Select(m => (object)m.Value).ToArray());
Show(Regex.Replace("John Smith", @"(\w+) (?<last>\w+)", "${last}, $1 $$ $& $9"), Regex.Replace("a1b2", @"\d", m => m.Value + m.Index), Regex.Replace("abc", "x*", "-"));
Show(Regex.Split("a, b;c", @"\s*([,;])\s*"));
Show(Regex.IsMatch("ABC", "^abc$", RegexOptions.IgnoreCase), Regex.Matches("a\nb\n", "^", RegexOptions.Multiline).Count, Regex.IsMatch("{a}", "{a}"), Regex.IsMatch("[", "[[&]"));
Show(Regex.Replace("education", "[a-z-[aeiou]]", "_"), Regex.Match("hello", @"(?<c>.)\k<c>"), Regex.Escape("1+1 (2)?"), Regex.Match("ab", "a # first\n b", RegexOptions.IgnorePatternWhitespace));
