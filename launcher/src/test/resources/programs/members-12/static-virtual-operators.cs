// Operators, conversions and events declared static abstract run the type argument's code, explicit or inherited.
using System.Numerics;

Console.WriteLine($"{Total([new Money(1), new Money(2)])} {Total([1.5, 2])} {Next(new Money(4))} {Plain(new Money(9))} {Named<Money>()} {Named<Dollars>()}");
Watch<Money>();
try { Console.WriteLine(Careful(new Money(int.MaxValue))); } catch (OverflowException) { Console.WriteLine("checked form"); }

static T Total<T>(T[] items) where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> => items.Aggregate(T.AdditiveIdentity, (a, b) => a + b);
static T Careful<T>(T item) where T : IAdditionOperators<T, T, T> => checked(item + item);
static T Next<T>(T item) where T : IUnit<T> => ++item;
static int Plain<T>(T item) where T : IUnit<T> { T five = 5; return (int)item + (int)five + (item == five ? 100 : 0); }
static string Named<T>() where T : INamed => T.Name;
static void Watch<T>() where T : IUnit<T> { T.Made += () => Console.WriteLine("made"); T one = 1; }

interface INamed { static virtual string Name => "unnamed"; }

interface IUnit<T> : INamed where T : IUnit<T>
{
    static abstract event Action Made;
    static abstract T operator ++(T value);
    static abstract implicit operator T(int value);
    static abstract explicit operator int(T value);
    static abstract bool operator ==(T left, T right);
    static abstract bool operator !=(T left, T right);
}

record Money(int Cents) : IUnit<Money>, IAdditionOperators<Money, Money, Money>, IAdditiveIdentity<Money, Money>
{
    public static event Action Made;
    static string INamed.Name => "money";
    public static Money AdditiveIdentity => new(0);
    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);
    public static Money operator checked +(Money a, Money b) => new(checked(a.Cents + b.Cents));
    static Money IUnit<Money>.operator ++(Money value) => new(value.Cents + 1);
    public static implicit operator Money(int value) { Made?.Invoke(); return new(value); }
    static explicit IUnit<Money>.operator int(Money value) => value.Cents;
}

class Dollars : INamed { }
