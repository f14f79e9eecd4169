// Newer than the reference compiler: the expected output is model-labelled from the language's documentation.
using System.Collections.Immutable;

ImmutableArray<int> array = [1, 2];
ImmutableList<int> list = [.. array, 3];
ImmutableHashSet<int> set = [.. list, 3];
Console.WriteLine($"{array.Length} {list.Count} {set.Count}");
