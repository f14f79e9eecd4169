using System.Collections.Frozen;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace System;

// How a collection expression makes each library collection that cannot be filled with Add. Each is found by its name.
internal static class CollectionMakers
{
    public static ImmutableArray<T> MakeImmutableArray<T>(T[] items) => ImmutableArray.CreateRange(items);
    public static ImmutableList<T> MakeImmutableList<T>(T[] items) => ImmutableList.CreateRange(items);
    public static ImmutableHashSet<T> MakeImmutableHashSet<T>(T[] items) => ImmutableHashSet.CreateRange(items);
    public static ImmutableSortedSet<T> MakeImmutableSortedSet<T>(T[] items) => ImmutableSortedSet.CreateRange(items);
    public static ImmutableQueue<T> MakeImmutableQueue<T>(T[] items) => ImmutableQueue.CreateRange(items);
    public static ImmutableStack<T> MakeImmutableStack<T>(T[] items) => ImmutableStack.CreateRange(items);
    public static IImmutableList<T> MakeIImmutableList<T>(T[] items) => MakeImmutableList(items);
    public static IImmutableSet<T> MakeIImmutableSet<T>(T[] items) => MakeImmutableHashSet(items);
    public static IImmutableQueue<T> MakeIImmutableQueue<T>(T[] items) => MakeImmutableQueue(items);
    public static IImmutableStack<T> MakeIImmutableStack<T>(T[] items) => MakeImmutableStack(items);
    public static FrozenSet<T> MakeFrozenSet<T>(T[] items) => items.ToFrozenSet();
    public static ReadOnlyCollection<T> MakeReadOnlyCollection<T>(T[] items) => new(items);
    public static ReadOnlySet<T> MakeReadOnlySet<T>(T[] items) => new(new HashSet<T>(items));

    public static ImmutableDictionary<TKey, TValue> MakeImmutableDictionary<TKey, TValue>(KeyValuePair<TKey, TValue>[] items) =>
        ImmutableDictionary<TKey, TValue>.Empty.SetItems(items);

    public static FrozenDictionary<TKey, TValue> MakeFrozenDictionary<TKey, TValue>(KeyValuePair<TKey, TValue>[] items) =>
        items.ToFrozenDictionary();
}
