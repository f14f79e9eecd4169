// Calls that only the last rules of betterness decide.
static class LateTieBreaks
{
    static string Crossed(int a, long b) => "all given";
    static string Crossed(long a, int b, int c = 0) => "one default";
    static string Constrained(Array a) => "Array";
    static string Constrained<T>(params T[] a) where T : class => "params";
    static string Natural<T>(T f) => "natural type";
    static string Natural(Func<object> f) => "Func<object>";

    static void Main() =>
        Console.WriteLine(string.Join(", ", Crossed(1, 1), Constrained(new int[0]), Natural(() => "text")));
}
