// Interface members that are missing, or implemented wrongly.
interface IShape
{
    double Area();
    string Name { get; set; }
}
interface ISolid : IShape { }
class Nothing : ISolid { }
class NotPublic : IShape
{
    double Area() => 0;
    public string Name { get; private set; }
}
class WrongType : IShape
{
    public int Area() => 0;
    public string Name { get; }
}
class Shared : IShape
{
    public static double Area() => 0;
    public string Name { get; set; }
}
class Explicit : IShape
{
    public double IShape.Area() => 0;
    string IShape.Name { get => ""; }
    void IShape.Draw() { }
    void IDisposable.Dispose() { }
    void Nothing.Run() { }
}
class Sequence : IEnumerable<int>
{
    public IEnumerator<int> GetEnumerator() => null;
}
interface IState
{
    int count;
    IState() { }
}
interface IMake { void Make<T>() where T : class; }
class Maker : IMake { public void Make<T>() { } }
interface IHold<T> { }
class Holder<A, B> : IHold<A>, IHold<B> { }
interface ISource<out T>
{
    void Put(T item);
    T Item { get; set; }
    List<T> All();
}
interface ISink<in T> { T Take(); }
delegate T Make<in T>();
class Variant<out T> { }
interface ISay { void Say() { } }
interface IWhisper : ISay { void ISay.Say() { } }
interface IShout : ISay { void ISay.Say() { } }
class Undecided : IWhisper, IShout { }
