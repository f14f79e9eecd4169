public class LruCache<TKey, TValue> where TKey : notnull
{
    private readonly int _capacity;
    private readonly Dictionary<TKey, LinkedListNode<KeyValuePair<TKey, TValue>>> _map = new();
    private readonly LinkedList<KeyValuePair<TKey, TValue>> _order = new();
    public event EventHandler<TKey> Evicted;

    public LruCache(int capacity) => _capacity = capacity > 0 ? capacity : throw new ArgumentException("empty", nameof(capacity));

    public bool TryGet(TKey key, out TValue value)
    {
        if (!_map.TryGetValue(key, out var node)) { value = default; return false; }
        _order.Remove(node);
        _order.AddFirst(node);
        value = node.Value.Value;
        return true;
    }

    public void Put(TKey key, TValue value)
    {
        if (_map.Remove(key, out var old)) _order.Remove(old);
        else if (_map.Count == _capacity)
        {
            var last = _order.Last!.Value.Key;
            _order.RemoveLast();
            _map.Remove(last);
            Evicted?.Invoke(this, last);
        }
        _map[key] = _order.AddFirst(KeyValuePair.Create(key, value));
    }

    public override string ToString() => string.Join(" ", _order);
}

public static class Program
{
    public static void Main()
    {
        var cache = new LruCache<string, double?>(2);
        cache.Evicted += (_, key) => Console.WriteLine($"evicted {key}");
        cache.Put("a", 1.5);
        cache.Put("b", null);
        Console.WriteLine(cache.TryGet("a", out var a) ? a * 2 : -1);
        cache.Put("c", 1e21);
        Console.WriteLine(cache.TryGet("b", out _));
        Console.WriteLine(cache);
        try { _ = new LruCache<int, int>(0); }
        catch (Exception e) when (e is ArgumentException { ParamName: "capacity" }) { Console.WriteLine(e.Message); }
    }
}
