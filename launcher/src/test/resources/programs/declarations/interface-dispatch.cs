// Which method an interface call reaches: explicit, inherited, re-implemented, variant and generic.
interface IName { string Name(); }
class Plain : IName { public string Name() => "Plain"; }
class Hider : Plain { public new string Name() => "Hider"; }
class Again : Plain, IName { public new string Name() => "Again"; }
class Virtual : IName { public virtual string Name() => "Virtual"; }
class Overrider : Virtual { public override string Name() => "Overrider"; }
class NewSlot : Overrider { public new virtual string Name() => "NewSlot"; }
class Deeper : NewSlot { public override string Name() => "Deeper"; }
class Explicit : IName { string IName.Name() => "Explicit"; public string Name() => "public"; }
class Unaware { public string Name() => "Unaware"; }
class Borrower : Unaware, IName { }

interface ISource<out T> { T Get(); }
class Both : ISource<string>, ISource<int>
{
    string ISource<string>.Get() => "text";
    int ISource<int>.Get() => 7;
}

interface IGreet
{
    string Who { get; }
    string Greet() => "Hello, " + Who;
}
interface ILoud : IGreet { string IGreet.Greet() => "HELLO, " + Who; }
class Quiet : IGreet { public string Who => "quiet"; }
struct Loud : ILoud { public string Who => "loud"; }

abstract class Visitor<T>
{
    public virtual string Visit(T item) => "item";
    public virtual string Visit(int number) => "number";
    public string Forward(T item) => Visit(item);
    public abstract string Pair<U>(T first, U second) where U : IComparable<U>;
}
class Lists<V> : Visitor<List<V>>
{
    public override string Visit(List<V> item) => "list of " + typeof(V).Name;
    public override string Pair<W>(List<V> first, W second) => typeof(W).Name + second.CompareTo(second);
}
class Ints<T> : Visitor<T>
{
    public override string Visit(T item) => "own item";
    public override string Pair<U>(T first, U second) => "";
}

class Counter
{
    public virtual int Count { get; set; }
    public virtual int this[int i] => i;
}
class Doubler : Counter
{
    public override int Count { set => base.Count = value * 2; }
    public override int this[int j] => -j;
}

class Program
{
    static void Main()
    {
        foreach (IName named in new IName[] { new Hider(), new Again(), new Overrider(), new Deeper(), new Explicit(), new Borrower() })
            Console.WriteLine(named.Name());
        Console.WriteLine(((NewSlot)new Deeper()).Name());
        Console.WriteLine(((ISource<object>)new Both()).Get() + " " + ((ISource<int>)new Both()).Get());
        Console.WriteLine(((IGreet)new Quiet()).Greet() + " / " + ((IGreet)new Loud()).Greet());
        Visitor<List<char>> visitor = new Lists<char>();
        Console.WriteLine(visitor.Visit(null) + ", " + visitor.Visit(1) + ", " + visitor.Pair(null, 2.5));
        Console.WriteLine(new Ints<int>().Forward(1));
        var doubler = new Doubler { Count = 4 };
        doubler.Count += 1;
        Console.WriteLine(doubler.Count + " " + ((Counter)doubler)[3] + " " + doubler[j: 2]);
        IReadOnlyList<object> words = new[] { "a", "b" };
        Console.WriteLine(words.Count + " " + words[1] + " " + ((ICollection<int>)new[] { 1, 2 }).Contains(2));
    }
}
