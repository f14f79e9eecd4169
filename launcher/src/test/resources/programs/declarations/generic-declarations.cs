// Constraints that refer to themselves and each other, and what overrides inherit from them.
abstract class Entity<TSelf, TKey> : IComparable<TSelf>
    where TSelf : Entity<TSelf, TKey>, new()
    where TKey : struct, IComparable<TKey>
{
    public TKey? Key { get; protected set; }
    public static TSelf Create(TKey key)
    {
        var made = new TSelf();
        made.Key = key;
        return made;
    }
    public int CompareTo(TSelf other) => Key.Value.CompareTo(other.Key.Value);
    public abstract string Show<T>(T? value) where T : struct;
    public virtual T Pick<T, U>(U value) where U : T => value;
}
class User : Entity<User, int>
{
    public override string Show<T>(T? value) => value.HasValue ? "some" : "none";
    public override A Pick<A, B>(B value) => value;
}
interface IConvert { string Convert<T>(T value) where T : Exception; }
class Converter : IConvert { string IConvert.Convert<E>(E value) => value.Message; }
delegate TOut Step<in TIn, out TOut>(TIn input);
struct Counter
{
    public int Count = 10;
    public Counter() { }
    public event Action<int> Changed = null;
    public void Bump() => Changed?.Invoke(++Count);
}
[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class NoteAttribute : Attribute { public NoteAttribute(string text) { } }

[Note("entry"), Serializable]
class Program
{
    static T Largest<T>(params T[] items) where T : IComparable<T>
    {
        U Larger<U>(U a, U b) where U : IComparable<U> => a.CompareTo(b) >= 0 ? a : b;
        return items.Aggregate(Larger);
    }

    static void Main()
    {
        Console.WriteLine(Largest(User.Create(2), User.Create(9), User.Create(4)).Key);
        var user = new User();
        Console.WriteLine(user.Show<int>(null) + user.Show<char>('c') + user.Pick<object, int>(3));
        Console.WriteLine(((IConvert)new Converter()).Convert(new FormatException("bad")));
        Step<object, string> describe = item => "<" + item + ">";
        Step<string, object> widened = describe;
        Console.WriteLine(widened("x"));
        var counter = new Counter();
        counter.Changed += Console.WriteLine;
        counter.Bump();
        Console.WriteLine(default(Counter).Count);
    }
}
