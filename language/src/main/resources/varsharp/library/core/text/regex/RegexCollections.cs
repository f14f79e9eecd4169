using System.Collections;

namespace System.Text.RegularExpressions;

public class MatchCollection : IReadOnlyList<Match>, IRegexList<Match>
{
    private readonly Regex regex;
    private readonly string input;
    private readonly int origin;

    // Matches are looked for only as they are asked for.
    private readonly List<Match> found = new List<Match>();
    private bool done;

    internal MatchCollection(Regex regex, string input, int origin)
    {
        this.regex = regex;
        this.input = input;
        this.origin = origin;
    }

    public int Count => Reaches(int.MaxValue) ? int.MaxValue : found.Count;
    public bool IsReadOnly => true;
    public virtual Match this[int i] => i >= 0 && Reaches(i) ? found[i] : throw new ArgumentOutOfRangeException("i");
    public void CopyTo(Match[] array, int arrayIndex) => RegexLists.Copy(this, array, arrayIndex);
    public void CopyTo(Array array, int arrayIndex) => RegexLists.Copy(this, array, arrayIndex);
    public IEnumerator GetEnumerator() => ((IEnumerable<Match>)this).GetEnumerator();

    IEnumerator<Match> IEnumerable<Match>.GetEnumerator()
    {
        for (int i = 0; Reaches(i); i++) yield return found[i];
    }

    private bool Reaches(int index)
    {
        while (!done && found.Count <= index)
        {
            Match next = found.Count == 0 ? regex.Match(input, origin) : found[found.Count - 1].NextMatch();
            if (next.Success) found.Add(next);
            else done = true;
        }
        return index < found.Count;
    }
}

public class GroupCollection : IReadOnlyList<Group>, IRegexList<Group>, IReadOnlyDictionary<string, Group>
{
    private readonly Match match;
    private readonly Group[] groups;

    internal GroupCollection(Match match)
    {
        this.match = match;
        groups = new Group[match.Regex == null ? 1 : RegexEngine.GroupCount(match.Regex.Compiled)];
        groups[0] = match;
    }

    public int Count => groups.Length;
    public bool IsReadOnly => true;

    public Group this[int groupnum] =>
        At(match.Regex == null ? (groupnum == 0 ? 0 : -1) : RegexEngine.SlotOfNumber(match.Regex.Compiled, groupnum));

    public Group this[string groupname] => At(SlotOf(groupname));
    public IEnumerable<string> Keys => Values.Select(group => group.Name);

    // As in .NET, this counts up from 0 even where the groups' numbers have gaps.
    public IEnumerable<Group> Values => Enumerable.Range(0, Count).Select(number => this[number]);

    public bool ContainsKey(string key) => SlotOf(key) >= 0;
    public bool TryGetValue(string key, out Group value) => (value = ContainsKey(key) ? this[key] : null) != null;
    public void CopyTo(Group[] array, int arrayIndex) => RegexLists.Copy(Values, array, arrayIndex);
    public void CopyTo(Array array, int arrayIndex) => RegexLists.Copy(Values, array, arrayIndex);
    public IEnumerator GetEnumerator() => Values.GetEnumerator();
    IEnumerator<Group> IEnumerable<Group>.GetEnumerator() => Values.GetEnumerator();

    IEnumerator<KeyValuePair<string, Group>> IEnumerable<KeyValuePair<string, Group>>.GetEnumerator() =>
        Values.Select(group => KeyValuePair.Create(group.Name, group)).GetEnumerator();

    internal Group At(int slot) => slot < 0
        ? Group.Missing
        : groups[slot] ??= new Group(RegexEngine.NameAt(match.Regex.Compiled, slot), match.Input, match.Found, slot);

    private int SlotOf(string name) => match.Regex == null
        ? -1
        : RegexEngine.SlotOfName(match.Regex.Compiled, name ?? throw new ArgumentNullException("name"));
}

public class CaptureCollection : IReadOnlyList<Capture>, IRegexList<Capture>
{
    private readonly Capture[] captures;

    // The last capture is the group itself.
    internal CaptureCollection(Group group)
    {
        captures = new Capture[group.CaptureCount];
        for (int i = 0; i < Count; i++)
        {
            captures[i] = i == Count - 1 ? group : new Capture(group.Input, group.Found, group.Slot, i);
        }
    }

    public int Count => captures.Length;
    public bool IsReadOnly => true;
    public Capture this[int i] => (uint)i < (uint)Count ? captures[i] : throw new ArgumentOutOfRangeException("i");
    public void CopyTo(Capture[] array, int arrayIndex) => RegexLists.Copy(this, array, arrayIndex);
    public void CopyTo(Array array, int arrayIndex) => RegexLists.Copy(this, array, arrayIndex);
    public IEnumerator GetEnumerator() => captures.GetEnumerator();
    IEnumerator<Capture> IEnumerable<Capture>.GetEnumerator() => ((IEnumerable<Capture>)captures).GetEnumerator();
}

// What the three collections do as lists, which cannot be changed.
internal interface IRegexList<T> : IList<T>, ILibraryList<T> where T : class
{
    T IList<T>.this[int index] { get => ((IReadOnlyList<T>)this)[index]; set => throw Require.ReadOnly(); }
    int IList<T>.IndexOf(T item) => new List<T>(this).IndexOf(item);
    bool ICollection<T>.Contains(T item) => IndexOf(item) >= 0;
    void IList<T>.Insert(int index, T item) => throw Require.ReadOnly();
    void IList<T>.RemoveAt(int index) => throw Require.ReadOnly();
    void ICollection<T>.Add(T item) => throw Require.ReadOnly();
    void ICollection<T>.Clear() => throw Require.ReadOnly();
    bool ICollection<T>.Remove(T item) => throw Require.ReadOnly();
}

internal static class RegexLists
{
    public static void Copy<T>(IEnumerable<T> items, Array array, int index)
    {
        Require.NotNull(array, "array");
        foreach (T item in items) array.SetValue(item, index++);
    }
}
