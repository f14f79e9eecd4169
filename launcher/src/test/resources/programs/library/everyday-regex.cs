using System;
using System.Linq;
using System.Text.RegularExpressions;

Probe("group numbers", () => string.Join(" ", Regex.Match("ab", "(?<first>a)(b)").Groups.Cast<Group>().Select(g => g.Name + "=" + g.Value)));
Probe("captures", () => string.Join(" ", Regex.Match("1,2,3", @"(?:(\d),?)+").Groups[1].Captures.Select(c => c.Value)));
Probe("look behind", () => Regex.Match("price:   42", @"(?<=price:\s+)\d+").Value);
Probe("dollar before newline", () => Regex.IsMatch("abc\n", "^abc$") + " " + Regex.IsMatch("abc\r\n", "^abc$", RegexOptions.Multiline));
Probe("words", () => Regex.Matches("naïve café_1 ٣", @"\b\w+\b").Count);
Probe("swap", () => Regex.Replace("John Smith", @"(?<a>\w+) (\w+)", "$1, ${a} $$ $& $3"));
Probe("evaluator", () => Regex.Replace("a1b22", @"\d+", m => (int.Parse(m.Value) * 2).ToString()));
Probe("split keeps groups", () => string.Join("|", Regex.Split("a+b-c", "([+-])")));
Probe("split on nothing", () => string.Join("|", Regex.Split("abc", "")));
Probe("escape", () => Regex.Escape("a.b [c] {d} #e") + " " + Regex.Unescape(@"\u0041\."));
Probe("subtraction", () => Regex.Replace("education", "[a-z-[aeiou]]", "_"));
Probe("balanced", () => Regex.IsMatch("(a(b))", @"^(?:[^()]|(?<o>\()|(?<-o>\)))*(?(o)(?!))$"));
Probe("right to left", () => Regex.Match("one two", @"\w+", RegexOptions.RightToLeft).Value);
Probe("unclosed group", () => new Regex("(a"));
Probe("bad quantifier", () => new Regex("*a"));
Probe("doubled word", () => Regex.Match("it is Is so", @"\b(\w+) \1\b", RegexOptions.IgnoreCase).Value);
Probe("replace twice", () => new Regex("a").Replace("aaaa", "b", 2, 1));
Probe("count", () => Regex.Count("a1b2", @"\d"));
Probe("one unit", () => Regex.Matches("😀", ".").Count);
Probe("long input", () => Regex.IsMatch(new string('a', 50000), "^(a|b)*$"));

static void Probe(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + probe()); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.Replace("\n", " ")); }
}
