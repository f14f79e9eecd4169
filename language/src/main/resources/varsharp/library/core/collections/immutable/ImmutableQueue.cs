namespace System.Collections.Immutable;

public interface IImmutableQueue<T> : IEnumerable<T>
{
    bool IsEmpty { get; }
    T Peek();
    IImmutableQueue<T> Enqueue(T value);
    IImmutableQueue<T> Dequeue();
    IImmutableQueue<T> Clear();
}

public static class ImmutableQueue
{
    public static ImmutableQueue<T> Create<T>(T item) => ImmutableQueue<T>.Empty.Enqueue(item);
    public static ImmutableQueue<T> Create<T>(params T[] items) => CreateRange(items);

    public static ImmutableQueue<T> CreateRange<T>(IEnumerable<T> items) =>
        items.Aggregate(ImmutableQueue<T>.Empty, (queue, item) => queue.Enqueue(item));

    public static IImmutableQueue<T> Dequeue<T>(this IImmutableQueue<T> queue, out T value)
    {
        value = queue.Peek();
        return queue.Dequeue();
    }
}

public sealed class ImmutableQueue<T> : IImmutableQueue<T>
{
    [Items] private readonly ImmutableList<T> items;

    private ImmutableQueue(ImmutableList<T> items) => this.items = items;

    public static ImmutableQueue<T> Empty { get; } = new ImmutableQueue<T>(ImmutableList<T>.Empty);
    public bool IsEmpty => items.IsEmpty;

    public T Peek() => IsEmpty ? throw ImmutableStack.IsEmpty() : items[0];
    public ImmutableQueue<T> Enqueue(T value) => new ImmutableQueue<T>(items.Add(value));
    public ImmutableQueue<T> Dequeue() => Dequeue(out _);
    public ImmutableQueue<T> Clear() => Empty;

    public ImmutableQueue<T> Dequeue(out T value)
    {
        value = Peek();
        return items.Count == 1 ? Empty : new ImmutableQueue<T>(items.RemoveAt(0));
    }

    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    IImmutableQueue<T> IImmutableQueue<T>.Enqueue(T value) => Enqueue(value);
    IImmutableQueue<T> IImmutableQueue<T>.Dequeue() => Dequeue();
    IImmutableQueue<T> IImmutableQueue<T>.Clear() => Empty;
}
