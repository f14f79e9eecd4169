// Modifiers that do not fit their declaration, or each other.
private class Hidden { }
static struct Fixed { }
abstract sealed class Neither { }
static sealed class Both { }
public internal class Torn { }
class Members
{
    virtual int field;
    public abstract int other;
    static const int Limit = 1;
    readonly volatile int flag;
    public static virtual void Shared() { }
    virtual void Secret() { }
    public sealed void Closed() { }
    public abstract void Open();
    public abstract int Size { get; set; }
    public new override string ToString() => "";
    readonly void Look() { }
    async int Later => 1;
    void NoBody();
    public static Members() { }
}
abstract class Shapes
{
    public abstract void Draw() { }
    public abstract virtual void Fill();
    public abstract sealed override int GetHashCode();
    public abstract int Area { get { return 1; } }
    abstract void Inner();
    public async void Wait();
}
sealed class Leaf
{
    public virtual void Grow() { }
    public virtual int Age { get; set; }
}
struct Point
{
    protected int x;
    public virtual void Move() { }
    public static readonly int Origin() => 0;
    ~Point() { }
}
static class Tools
{
    int count;
    void Use() { }
    int Size { get; }
    Tools() { }
    protected static int Level;
    public static Leaf operator +(Leaf a, Leaf b) => a;
}
readonly struct Frozen
{
    int x;
    public int Y { get; set; }
    public event Action Changed;
}
