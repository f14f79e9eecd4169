namespace System.Text.RegularExpressions;

public class Capture
{
    internal readonly string Input;
    internal readonly int End;

    // A negative capture is none.
    internal Capture(string input, object found, int slot, int capture)
    {
        Input = input;
        if (capture < 0) return;
        Index = RegexEngine.Start(found, slot, capture);
        End = RegexEngine.End(found, slot, capture);
    }

    public int Index { get; }
    public int Length => End - Index;
    public string Value => Input.Part(Index, End);
    public ReadOnlySpan<char> ValueSpan => Value;
    public override string ToString() => Value;
}

public class Group : Capture
{
    internal static readonly Group Missing = new Group("", "", null, 0);

    // What the engine found; null if it found nothing.
    internal readonly object Found;
    internal readonly int Slot;

    private CaptureCollection captures;

    internal Group(string name, string input, object found, int slot)
        : base(input, found, slot, CountOf(found, slot) - 1)
    {
        Name = name;
        Found = found;
        Slot = slot;
    }

    public string Name { get; }
    public bool Success => CaptureCount > 0;
    public CaptureCollection Captures => captures ??= new CaptureCollection(this);
    internal int CaptureCount => CountOf(Found, Slot);

    private static int CountOf(object found, int slot) => found == null ? 0 : RegexEngine.CaptureCount(found, slot);
}

public class Match : Group
{
    // Null in the failed match.
    internal readonly Regex Regex;

    // The stretch of the input that is searched.
    private readonly int from;
    private readonly int to;

    private GroupCollection groups;

    internal Match(Regex regex, string input, int from, int to, object found) : base("0", input, found, 0)
    {
        Regex = regex;
        this.from = from;
        this.to = to;
    }

    public static Match Empty { get; } = new Match(null, "", 0, 0, null);
    public virtual GroupCollection Groups => groups ??= new GroupCollection(this);
    public Match NextMatch() => Regex?.Search(Input, from, to, Regex.RightToLeft ? Index : End, Length == 0) ?? this;

    public virtual string Result(string replacement)
    {
        Require.NotNull(replacement, "replacement");
        if (Regex == null) throw new NotSupportedException("Result cannot be called on a failed Match.");
        return replacement.Contains('$')
            ? RegexEngine.Substitute(Regex.Compiled, replacement, Found, Input)
            : replacement;
    }

    internal void AddCaptured(List<string> values)
    {
        for (int slot = 1; slot < Groups.Count; slot++)
        {
            if (Groups.At(slot).Success) values.Add(Groups[slot].Value);
        }
    }
}

public readonly ref struct ValueMatch
{
    internal ValueMatch(Match match) => (Index, Length) = (match.Index, match.Length);

    public int Index { get; }
    public int Length { get; }
}
