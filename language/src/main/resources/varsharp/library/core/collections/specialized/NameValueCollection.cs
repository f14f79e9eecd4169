namespace System.Collections.Specialized;

// Each name, whatever its case, has a list of values.
public class NameValueCollection : IEnumerable
{
    [Keys] private readonly List<string> names = new();
    [Items] private readonly List<List<string>> values = new();

    public NameValueCollection() { }
    public NameValueCollection(NameValueCollection col) => Add(col);

    public virtual int Count => names.Count;
    public virtual string[] AllKeys => names.ToArray();
    public string this[int index] => Get(index);
    public string this[string name] { get => Get(name); set => Set(name, value); }

    public virtual void Add(string name, string value)
    {
        List<string> list = ListFor(name);
        if (value != null) list.Add(value);
    }

    public void Add(NameValueCollection c)
    {
        Require.NotNull(c, "c");
        foreach (string name in c.AllKeys) ListFor(name).AddRange(c.GetValues(name) ?? new string[0]);
    }

    public virtual void Set(string name, string value)
    {
        ListFor(name).Clear();
        Add(name, value);
    }

    public virtual string Get(string name) => IndexOf(name) < 0 ? null : Get(IndexOf(name));
    public virtual string Get(int index) => values[index].Count == 0 ? null : string.Join(",", values[index]);
    public virtual string[] GetValues(string name) => IndexOf(name) < 0 ? null : GetValues(IndexOf(name));
    public virtual string[] GetValues(int index) => values[index].Count == 0 ? null : values[index].ToArray();
    public virtual string GetKey(int index) => names[index];
    public bool HasKeys() => names.Exists(name => name != null);
    public virtual IEnumerator GetEnumerator() => names.GetEnumerator();

    public virtual void Remove(string name)
    {
        int index = IndexOf(name);
        if (index < 0) return;
        names.RemoveAt(index);
        values.RemoveAt(index);
    }

    public virtual void Clear()
    {
        names.Clear();
        values.Clear();
    }

    private int IndexOf(string name) =>
        names.FindIndex(held => string.Equals(held, name, StringComparison.OrdinalIgnoreCase));

    private List<string> ListFor(string name)
    {
        if (IndexOf(name) >= 0) return values[IndexOf(name)];
        names.Add(name);
        values.Add(new List<string>());
        return values[Count - 1];
    }
}
