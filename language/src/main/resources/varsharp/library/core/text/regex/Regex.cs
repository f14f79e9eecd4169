namespace System.Text.RegularExpressions;

[Flags]
public enum RegexOptions
{
    None = 0, IgnoreCase = 1, Multiline = 2, ExplicitCapture = 4, Compiled = 8, Singleline = 16,
    IgnorePatternWhitespace = 32, RightToLeft = 64, ECMAScript = 256, CultureInvariant = 512
}

public delegate string MatchEvaluator(Match match);

public class Regex
{
    private const int RecentLimit = 16;
    private const long NoTimeout = -TimeSpan.TicksPerMillisecond;

    private const RegexOptions WithECMAScript = RegexOptions.ECMAScript | RegexOptions.IgnoreCase
        | RegexOptions.Multiline | RegexOptions.Compiled | RegexOptions.CultureInvariant;

    public static readonly TimeSpan InfiniteMatchTimeout = new TimeSpan(NoTimeout);

    // The expressions that the static methods compiled last on this thread.
    [ThreadStatic]
    private static Dictionary<(string, RegexOptions, string, long), Regex> recent;

    private readonly string pattern;
    private readonly long timeoutTicks;
    internal readonly object Compiled;

    public Regex(string pattern, RegexOptions options = RegexOptions.None) : this(pattern, options, NoTimeout) { }

    public Regex(string pattern, RegexOptions options, TimeSpan matchTimeout)
        : this(pattern, options, matchTimeout.Ticks) { }

    private Regex(string pattern, RegexOptions options, long timeoutTicks)
    {
        Require.NotNull(pattern, "pattern");
        if ((uint)options >= 1024 || ((options & RegexOptions.ECMAScript) != 0 && (options & ~WithECMAScript) != 0))
        {
            throw new ArgumentOutOfRangeException("options");
        }
        if (timeoutTicks != NoTimeout
            && (timeoutTicks <= 0 || timeoutTicks >= int.MaxValue * TimeSpan.TicksPerMillisecond))
        {
            throw new ArgumentOutOfRangeException("matchTimeout");
        }
        this.pattern = pattern;
        this.timeoutTicks = timeoutTicks;
        Options = options;
        Compiled = RegexEngine.Compile(pattern, options, Globalization.Culture.Name, timeoutTicks);
    }

    public RegexOptions Options { get; }
    public bool RightToLeft => (Options & RegexOptions.RightToLeft) != 0;
    public TimeSpan MatchTimeout => new TimeSpan(timeoutTicks);
    public override string ToString() => pattern;

    public string[] GetGroupNames() => Array.ConvertAll(GetGroupNumbers(), GroupNameFromNumber);

    public int[] GetGroupNumbers()
    {
        var numbers = new int[RegexEngine.GroupCount(Compiled)];
        for (int slot = 0; slot < numbers.Length; slot++) numbers[slot] = RegexEngine.NumberAt(Compiled, slot);
        return numbers;
    }

    public string GroupNameFromNumber(int i) =>
        RegexEngine.SlotOfNumber(Compiled, i) is >= 0 and int slot ? RegexEngine.NameAt(Compiled, slot) : "";

    public int GroupNumberFromName(string name) =>
        RegexEngine.SlotOfName(Compiled, name ?? throw new ArgumentNullException("name")) is >= 0 and int slot
            ? RegexEngine.NumberAt(Compiled, slot)
            : -1;

    public bool IsMatch(string input) => Match(input).Success;
    public bool IsMatch(string input, int startat) => Match(input, startat).Success;
    public bool IsMatch(ReadOnlySpan<char> input) => IsMatch(input.ToString());
    public Match Match(string input) => Match(input, Origin(input));

    public Match Match(string input, int startat) =>
        Search(input, 0, Given(input).Length, Start(input, startat), false);

    public MatchCollection Matches(string input) => Matches(input, Origin(input));

    public MatchCollection Matches(string input, int startat) =>
        new MatchCollection(this, input, Start(input, startat));

    public int Count(string input) => Matches(input).Count;
    public int Count(ReadOnlySpan<char> input) => Count(input.ToString());

    public Match Match(string input, int beginning, int length)
    {
        Start(input, RightToLeft ? beginning + length : beginning);
        Require.That(
            beginning >= 0 && (uint)length <= (uint)(input.Length - beginning), "length",
            "Length cannot be less than 0 or exceed input length.");
        return Search(input, beginning, beginning + length, RightToLeft ? beginning + length : beginning, false);
    }

    public string Replace(string input, string replacement, int count = -1) =>
        Replace(input, replacement, count, Origin(input));

    public string Replace(string input, MatchEvaluator evaluator, int count = -1) =>
        Replace(input, evaluator, count, Origin(input));

    public string[] Split(string input, int count = 0) => Split(input, count, Origin(input));

    public string Replace(string input, string replacement, int count, int startat)
    {
        Require.NotNull(replacement, "replacement");
        return Replace(input, match => match.Result(replacement), count, startat);
    }

    // Gives the input itself if nothing in it matches.
    public string Replace(string input, MatchEvaluator evaluator, int count, int startat)
    {
        Require.NotNull(evaluator, "evaluator");
        Require.That(count >= -1, "count", "Count cannot be less than -1.");
        List<string> parts = Pieces(input, count, startat, (match, into) => into.Add(evaluator(match)));
        return parts.Count == 1 ? input : string.Concat(parts);
    }

    public string[] Split(string input, int count, int startat)
    {
        Require.That(count >= 0, "count", "Count cannot be less than -1.");
        return Pieces(input, count - 1, startat, (match, into) => match.AddCaptured(into)).ToArray();
    }

    public static bool IsMatch(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).IsMatch(input);

    public static bool IsMatch(string input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).IsMatch(input);

    public static Match Match(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Match(input);

    public static Match Match(string input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Match(input);

    public static MatchCollection Matches(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Matches(input);

    public static MatchCollection Matches(string input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Matches(input);

    public static int Count(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Count(input);

    public static int Count(string input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Count(input);

    public static string[] Split(string input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Split(input);

    public static string[] Split(string input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Split(input);

    public static string Replace(string input, string pattern, string replacement, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Replace(input, replacement);

    public static string Replace(
        string input, string pattern, string replacement, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Replace(input, replacement);

    public static string Replace(string input, string pattern, MatchEvaluator evaluator, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).Replace(input, evaluator);

    public static string Replace(
        string input, string pattern, MatchEvaluator evaluator, RegexOptions options, TimeSpan matchTimeout) =>
        Of(pattern, options, matchTimeout.Ticks).Replace(input, evaluator);

    public ValueMatchEnumerator EnumerateMatches(ReadOnlySpan<char> input) =>
        new ValueMatchEnumerator(Matches(input.ToString()));

    public ValueSplitEnumerator EnumerateSplits(ReadOnlySpan<char> input) =>
        new ValueSplitEnumerator(this, input.ToString());

    public static ValueMatchEnumerator EnumerateMatches(
        ReadOnlySpan<char> input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).EnumerateMatches(input);

    public static ValueSplitEnumerator EnumerateSplits(
        ReadOnlySpan<char> input, string pattern, RegexOptions options = 0) =>
        Of(pattern, options, NoTimeout).EnumerateSplits(input);

    public static bool IsMatch(ReadOnlySpan<char> input, string pattern, RegexOptions options = 0) =>
        IsMatch(input.ToString(), pattern, options);

    public static string Unescape(string str) =>
        (str ?? throw new ArgumentNullException("str")).Contains('\\') ? RegexEngine.Unescape(str) : str;

    public static string Escape(string str)
    {
        Require.NotNull(str, "str");
        var text = new StringBuilder();
        foreach (char c in str)
        {
            int control = "\n\r\t\f".IndexOf(c);
            if (control >= 0 || @"\*+?|{[()^$.# ".Contains(c)) text.Append('\\');
            text.Append(control >= 0 ? "nrtf"[control] : c);
        }
        return text.Length == str.Length ? str : text.ToString();
    }

    internal Match Search(string input, int start, int end, int origin, bool afterEmpty) =>
        RegexEngine.Search(Compiled, input, start, end, origin, afterEmpty) is object found
            ? new Match(this, input, start, end, found)
            : RegularExpressions.Match.Empty;

    // The text between up to count matches, or all if it is negative, with whatever is added for each match.
    private List<string> Pieces(string input, int count, int startat, Action<Match, List<string>> add)
    {
        Start(input, startat);
        var parts = new List<string>();
        int from = 0;
        int to = input.Length;
        for (Match match = null; count-- != 0 && (match = match?.NextMatch() ?? Match(input, startat)).Success;)
        {
            parts.Add(RightToLeft ? input.Part(match.End, to) : input.Part(from, match.Index));
            add(match, parts);
            if (RightToLeft) to = match.Index;
            else from = match.End;
        }
        parts.Add(input.Part(from, to));
        if (RightToLeft) parts.Reverse();
        return parts;
    }

    private static string Given(string input) => input ?? throw new ArgumentNullException("input");
    private int Origin(string input) => RightToLeft ? Given(input).Length : 0;

    private static int Start(string input, int startat)
    {
        Require.That(
            (uint)startat <= (uint)Given(input).Length, "startat",
            "Start index cannot be less than 0 or greater than input length.");
        return startat;
    }

    public ref struct ValueMatchEnumerator
    {
        private readonly IEnumerator<Match> matches;

        internal ValueMatchEnumerator(IEnumerable<Match> matches) => this.matches = matches.GetEnumerator();

        public ValueMatch Current => new ValueMatch(matches.Current);
        public bool MoveNext() => matches.MoveNext();
        public ValueMatchEnumerator GetEnumerator() => this;
    }

    // Unlike Split, it leaves out what groups capture, and goes the way that the pattern does.
    public ref struct ValueSplitEnumerator
    {
        private readonly IEnumerator<Range> pieces;

        internal ValueSplitEnumerator(Regex regex, string input) => pieces = regex.Between(input);

        public Range Current => pieces.Current;
        public bool MoveNext() => pieces.MoveNext();
        public ValueSplitEnumerator GetEnumerator() => this;
    }

    private IEnumerator<Range> Between(string input)
    {
        int edge = Origin(input);
        foreach (Match match in Matches(input))
        {
            yield return RightToLeft ? match.End..edge : edge..match.Index;
            edge = RightToLeft ? match.Index : match.End;
        }
        yield return RightToLeft ? 0..edge : edge..input.Length;
    }

    private static Regex Of(string pattern, RegexOptions options, long timeoutTicks)
    {
        if (recent == null || recent.Count > RecentLimit) recent = new();
        var key = (pattern, options, Globalization.Culture.Name, timeoutTicks);
        return recent.TryGetValue(key, out Regex regex)
            ? regex
            : recent[key] = new Regex(pattern, options, timeoutTicks);
    }
}
