// Parameters, properties, constructors and the types that they mention.
class Secret { }
static class Tools { }
public class Api
{
    public Secret Field;
    public Secret Property { get; set; }
    public Secret Make() => null;
    public void Take(List<Secret> all) { }
    protected Secret this[Secret key] => null;
    public event Action<Secret> Raised;
    public delegate Secret Factory();
    public Api(Secret secret) { }
    void First(params int[] rest, int last) { }
    void Flat(params int rest) { }
    void Order(int a = 1, int b) { }
    void Alias(ref int a = 1) { }
    void Spread(params int[] a = null) { }
    void Mixed(ref out int a) { a = 0; }
    void Use(Tools tools) { }
    Tools Give() => null;
    Tools held;
    Tools[] many;
    List<Tools> listed;
    void nothing;
    var inferred = 1;
    const DateTime Epoch = default;
    Span<int> window;
    int Empty { }
    int WriteOnly { set; }
    int Computed { get => 1; } = 2;
    int this[char half] { get; set { } }
    int Wider { public get; set; }
    public int Both { private get; private set; }
    public int Lone { private get; }
    event int Counted;
    event Action OneSided { add { } }
    int this[ref int i] => 0;
    static Api(int x) { }
    ~Other() { }
}
class Extensions
{
    static void Extend(this int x) { }
}
static class MoreExtensions
{
    static void Second(int x, this int y) { }
    static class Nested { static void Deep(this int x) { } }
}
struct Pair
{
    Pair() { }
    public Pair(int x) : base() { }
}
record Point(int X)
{
    public Point() { }
    public string X { get; }
}
partial class Parts
{
    partial void Orphan() { }
    partial int Count();
    public partial void Needed();
}
[Unknown] class Marked { }
[Secret] class Mislabelled { }
