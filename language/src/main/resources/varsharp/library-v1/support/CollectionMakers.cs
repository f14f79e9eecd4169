using System.Collections.Immutable;

namespace System;

// How a collection expression makes each library collection that cannot be filled with Add. Each is found by its name.
internal static class CollectionMakers
{
    public static ImmutableArray<T> MakeImmutableArray<T>(T[] items) => ImmutableArray.CreateRange(items);
    public static ImmutableList<T> MakeImmutableList<T>(T[] items) => ImmutableList.CreateRange(items);
    public static ImmutableHashSet<T> MakeImmutableHashSet<T>(T[] items) => ImmutableHashSet.CreateRange(items);
}
