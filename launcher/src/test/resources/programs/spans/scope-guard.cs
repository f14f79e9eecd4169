int depth = 0;
using (new Restore<int>(ref depth, 5))
{
    using var inner = new Restore<int>(ref depth, depth + 1);
    Console.WriteLine(depth);
}
Console.WriteLine(depth);

readonly ref struct Restore<T>
{
    readonly ref T target;
    readonly T before;
    public Restore(ref T variable, T value) { target = ref variable; before = variable; variable = value; }
    public void Dispose() => target = before;
}
