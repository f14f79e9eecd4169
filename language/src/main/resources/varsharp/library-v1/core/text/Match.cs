namespace System.Text.RegularExpressions;

public class Capture
{
    internal readonly string Input;
    internal readonly int End;

    internal Capture(string input, int start, int end)
    {
        Input = input;
        Index = Math.Max(start, 0);
        End = Math.Max(end, 0);
    }

    public int Index { get; }
    public int Length => End - Index;
    public string Value => Input.Part(Index, End);
    public override string ToString() => Value;
}

// A group keeps only its last capture, so there is no Captures.
public class Group : Capture
{
    internal Group(string name, string input, int[] bounds, int number)
        : base(input, bounds.ElementAtOrDefault(2 * number), bounds.ElementAtOrDefault(2 * number + 1))
    {
        Name = name;
        Success = number >= 0 && 2 * number < bounds.Length && bounds[2 * number] >= 0;
    }

    public string Name { get; }
    public bool Success { get; }
}

public class Match : Group
{
    internal readonly Regex Regex;
    internal readonly int[] Bounds;

    internal Match(Regex regex, string input, int[] bounds) : base("0", input, bounds, 0)
    {
        Regex = regex;
        Bounds = bounds;
    }

    public static Match Empty => new Match(new Regex(""), "", new int[0]);
    public GroupCollection Groups => new GroupCollection(this);

    public Match NextMatch()
    {
        int next = Length == 0 ? End + 1 : End;
        return Success && next <= Input.Length ? Regex.Match(Input, next) : new Match(Regex, "", new int[0]);
    }

    public string Result(string replacement)
    {
        Require.NotNull(replacement, "replacement");
        if (!replacement.Contains('$')) return replacement;
        return Regex.Replace(replacement, @"\$([0-9]+|\{\w+\}|[$&`'_+])", token => Substitute(token.Value));
    }

    private string Substitute(string token)
    {
        switch (token[1])
        {
            case '$': return "$";
            case '&': return Value;
            case '`': return Input.Part(0, Index);
            case '\'': return Input.Substring(End);
            case '_': return Input;
            case '+': return Groups[Groups.Count - 1].Value;
            default:
                string name = token.Trim('$', '{', '}');
                bool known = Groups.ContainsKey(name) || (int.TryParse(name, out int number) && number < Groups.Count);
                return known ? (char.IsDigit(name[0]) ? Groups[int.Parse(name)] : Groups[name]).Value : token;
        }
    }
}

public class GroupCollection : IReadOnlyList<Group>, ILibraryCollection<Group>
{
    private readonly Match match;

    internal GroupCollection(Match match) => this.match = match;

    public int Count => Math.Max(match.Bounds.Length / 2, 1);

    public Group this[int groupnum] =>
        new Group(match.Regex.GroupNameFromNumber(groupnum), match.Input, match.Bounds, groupnum);

    public Group this[string groupname] => this[match.Regex.GroupNumberFromName(groupname)];
    public IEnumerable<string> Keys => Values.Select(group => group.Name);
    public IEnumerable<Group> Values => Enumerable.Range(0, Count).Select(number => this[number]);
    public bool ContainsKey(string key) => match.Regex.GroupNumberFromName(key) >= 0;
    public IEnumerator<Group> GetEnumerator() => Values.GetEnumerator();
}

public class MatchCollection : IReadOnlyList<Match>, ILibraryCollection<Match>
{
    private readonly List<Match> matches;

    internal MatchCollection(IEnumerable<Match> found) => matches = found.ToList();

    public int Count => matches.Count;
    public Match this[int i] => (uint)i < (uint)Count ? matches[i] : throw new ArgumentOutOfRangeException("i");
    public IEnumerator<Match> GetEnumerator() => matches.GetEnumerator();
}
