using System;

(string, int, string, int, int)[] calls =
{
    ("ab", 0, "ab", 0, -1), ("ab", -1, "ab", 0, 1), ("ab", 0, "ab", -1, 1), ("ab", 3, "ab", 0, 1),
    ("ab", 0, "ab", 3, 1), (null, 0, "ab", 0, 1), (null, 1, "ab", 0, 0), ("ab", 0, null, 0, 1), (null, 0, null, 0, 0),
    ("ab", -1, "ab", -1, -1), ("ab", 3, "ab", -1, 1)
};
foreach (var (a, i, b, j, n) in calls)
{
    Try(() => string.Compare(a, i, b, j, n));
    Try(() => string.Compare(a, i, b, j, n, StringComparison.OrdinalIgnoreCase));
    Try(() => string.CompareOrdinal(a, i, b, j, n));
}

static void Try(Func<int> compare)
{
    try { Console.WriteLine(Math.Sign(compare())); }
    catch (ArgumentException e) { Console.WriteLine(e.Message.Replace("\n", " ")); }
}
