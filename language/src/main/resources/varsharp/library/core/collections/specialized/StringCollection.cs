namespace System.Collections.Specialized;

public class StringCollection : ObjectModel.Collection<string>
{
    public new int Add(string value)
    {
        base.Add(value);
        return Count - 1;
    }

    public void AddRange(string[] value) => Array.ForEach(value ?? throw new ArgumentNullException("value"), base.Add);
}

// Keys are turned to lower case.
public class StringDictionary : IEnumerable
{
    [Items] private readonly Hashtable contents = new Hashtable();

    public virtual int Count => contents.Count;
    public virtual ICollection Keys => contents.Keys;
    public virtual ICollection Values => contents.Values;

    public virtual string this[string key]
    {
        get => (string)contents[Lower(key)];
        set => contents[Lower(key)] = value;
    }

    public virtual void Add(string key, string value) => contents.Add(Lower(key), value);
    public virtual void Remove(string key) => contents.Remove(Lower(key));
    public virtual void Clear() => contents.Clear();
    public virtual bool ContainsKey(string key) => contents.ContainsKey(Lower(key));
    public virtual bool ContainsValue(string value) => contents.ContainsValue(value);
    public virtual IEnumerator GetEnumerator() => contents.GetEnumerator();

    private static string Lower(string key) => KeyFaults.NotNull(key).ToLowerInvariant();
}
