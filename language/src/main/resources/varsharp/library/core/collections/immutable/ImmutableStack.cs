namespace System.Collections.Immutable;

public interface IImmutableStack<T> : IEnumerable<T>
{
    bool IsEmpty { get; }
    T Peek();
    IImmutableStack<T> Push(T value);
    IImmutableStack<T> Pop();
    IImmutableStack<T> Clear();
}

public static class ImmutableStack
{
    public static ImmutableStack<T> Create<T>(T item) => ImmutableStack<T>.Empty.Push(item);
    public static ImmutableStack<T> Create<T>(params T[] items) => CreateRange(items);

    public static ImmutableStack<T> CreateRange<T>(IEnumerable<T> items) =>
        items.Aggregate(ImmutableStack<T>.Empty, (stack, item) => stack.Push(item));

    public static IImmutableStack<T> Pop<T>(this IImmutableStack<T> stack, out T value)
    {
        value = stack.Peek();
        return stack.Pop();
    }

    internal static Exception IsEmpty() =>
        new InvalidOperationException("This operation does not apply to an empty instance.");
}

public sealed class ImmutableStack<T> : IImmutableStack<T>
{
    [Shown("top", "IsEmpty=False")] private readonly T top;
    [Shown("rest", "IsEmpty=False")] private readonly ImmutableStack<T> rest;

    private ImmutableStack(T top, ImmutableStack<T> rest)
    {
        this.top = top;
        this.rest = rest;
        IsEmpty = rest == null;
    }

    public static ImmutableStack<T> Empty { get; } = new ImmutableStack<T>(default, null);
    public bool IsEmpty { get; }

    public T Peek() => IsEmpty ? throw ImmutableStack.IsEmpty() : top;
    public ImmutableStack<T> Push(T value) => new ImmutableStack<T>(value, this);
    public ImmutableStack<T> Pop() => rest ?? throw ImmutableStack.IsEmpty();
    public ImmutableStack<T> Clear() => Empty;

    public ImmutableStack<T> Pop(out T value)
    {
        value = Peek();
        return rest;
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (ImmutableStack<T> stack = this; !stack.IsEmpty; stack = stack.rest) yield return stack.top;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    IImmutableStack<T> IImmutableStack<T>.Push(T value) => Push(value);
    IImmutableStack<T> IImmutableStack<T>.Pop() => Pop();
    IImmutableStack<T> IImmutableStack<T>.Clear() => Empty;
}
