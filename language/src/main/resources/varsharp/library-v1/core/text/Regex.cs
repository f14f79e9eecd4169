namespace System.Text.RegularExpressions;

[Flags]
public enum RegexOptions
{
    None = 0, IgnoreCase = 1, Multiline = 2, ExplicitCapture = 4, Compiled = 8, Singleline = 16,
    IgnorePatternWhitespace = 32, CultureInvariant = 512
}

public delegate string MatchEvaluator(Match match);

public class Regex
{
    private const int RecentLimit = 16;

    // The expressions that the static methods compiled last on this thread.
    [ThreadStatic]
    private static Dictionary<(string, RegexOptions), Regex> recent;

    private readonly string pattern;
    private readonly object compiled;
    private readonly string[] names;

    public Regex(string pattern, RegexOptions options = RegexOptions.None)
    {
        Require.NotNull(pattern, "pattern");
        this.pattern = pattern;
        Options = options;
        compiled = RegexEngine.Compile(pattern, options, "", -1);
        names = NamesOf(compiled);
    }

    // Matching is never timed out.
    public Regex(string pattern, RegexOptions options, TimeSpan matchTimeout) : this(pattern, options) { }

    public RegexOptions Options { get; }
    public string[] GetGroupNames() => (string[])names.Clone();
    public string GroupNameFromNumber(int i) => names.ElementAtOrDefault(i) ?? "";
    public int GroupNumberFromName(string name) => Array.IndexOf(names, name);
    public override string ToString() => pattern;

    public bool IsMatch(string input) => IsMatch(input, 0);
    public Match Match(string input) => Match(input, 0);
    public bool IsMatch(string input, int startat) => Match(input, startat).Success;
    public MatchCollection Matches(string input, int startat = 0) => new MatchCollection(From(Match(input, startat)));

    public Match Match(string input, int startat)
    {
        Require.NotNull(input, "input");
        Require.That(
            (uint)startat <= (uint)input.Length, "startat",
            "Start index cannot be less than 0 or greater than input length.");
        return new Match(this, input, Search(compiled, input, startat));
    }

    public string Replace(string input, string replacement, int count = -1) =>
        Replace(input, match => match.Result(replacement), count);

    public string Replace(string input, MatchEvaluator evaluator, int count = -1)
    {
        var text = new StringBuilder();
        int done = 0;
        foreach (Match match in From(Match(input)).Take(count < 0 ? int.MaxValue : count))
        {
            text.Append(input.Part(done, match.Index)).Append(evaluator(match));
            done = match.End;
        }
        return text.Append(input.Substring(done)).ToString();
    }

    public string[] Split(string input, int count = 0)
    {
        var parts = new List<string>();
        int done = 0;
        foreach (Match match in From(Match(input)).Take(count == 0 ? int.MaxValue : count - 1))
        {
            parts.Add(input.Part(done, match.Index));
            parts.AddRange(match.Groups.Values.Skip(1).Where(group => group.Success).Select(group => group.Value));
            done = match.End;
        }
        parts.Add(input.Substring(done));
        return parts.ToArray();
    }

    public static bool IsMatch(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options).IsMatch(input);

    public static Match Match(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options).Match(input);

    public static MatchCollection Matches(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options).Matches(input);

    public static int Count(string input, string pattern, RegexOptions options = 0) =>
        Matches(input, pattern, options).Count;

    public static string[] Split(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options).Split(input);

    public static string Replace(string input, string pattern, string replacement, RegexOptions options = 0) =>
        Of(pattern, options).Replace(input, replacement);

    public static string Replace(string input, string pattern, MatchEvaluator evaluator, RegexOptions options = 0) =>
        Of(pattern, options).Replace(input, evaluator);

    public static string Escape(string str)
    {
        var text = new StringBuilder();
        foreach (char c in str)
        {
            int control = "\n\r\t\f".IndexOf(c);
            if (control >= 0 || @"\*+?|{[()^$.# ".Contains(c)) text.Append('\\');
            text.Append(control >= 0 ? "nrtf"[control] : c);
        }
        return text.ToString();
    }

    private static IEnumerable<Match> From(Match match)
    {
        for (; match.Success; match = match.NextMatch()) yield return match;
    }

    private static Regex Of(string pattern, RegexOptions options)
    {
        if (recent == null || recent.Count > RecentLimit) recent = new Dictionary<(string, RegexOptions), Regex>();
        Regex regex;
        return recent.TryGetValue((pattern, options), out regex)
            ? regex
            : recent[(pattern, options)] = new Regex(pattern, options);
    }

    private static string[] NamesOf(object compiled)
    {
        var names = new string[RegexEngine.GroupCount(compiled)];
        Stepless.CopyNames(compiled, names);
        return names;
    }

    // The start and end of each group, or nothing if there is no match.
    private static int[] Search(object compiled, string input, int start)
    {
        object found = RegexEngine.Search(compiled, input, 0, input.Length, start, false);
        var bounds = new int[found == null ? 0 : 2 * RegexEngine.GroupCount(compiled)];
        Stepless.CopyBounds(found, bounds);
        return bounds;
    }
}

internal static class RegexEngine
{
    public static extern object Compile(string pattern, RegexOptions options, string culture, long timeoutTicks);
    public static extern int GroupCount(object compiled);
    public static extern object Search(object compiled, string input, int start, int end, int origin, bool afterEmpty);

    // The interpreter calls this.
    public static void Reject(int error, int offset, string message) => throw new ArgumentException(message);
}
