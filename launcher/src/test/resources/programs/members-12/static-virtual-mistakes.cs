// Only a type parameter can name a static abstract member, and each type must supply one.
using System.Numerics;

Console.WriteLine(IZero.Zero);
Console.WriteLine(Get<IZero>());
Console.WriteLine(Twice("a"));

static int Get<T>() where T : IZero => T.Zero + T.Other;
static T Twice<T>(T x) where T : INumber<T> => x * 2;

interface IZero { static abstract int Zero { get; } }
class Lacks : IZero { }
class NotStatic : IZero { public int Zero => 0; }
struct Half
{
    public static Half operator checked +(Half a, Half b) => a;
    public static Half operator checked %(Half a, Half b) => a;
    public static implicit operator checked int(Half a) => 0;
}
interface IEqual { static bool operator ==(IEqual a, IEqual b) => true; static bool operator !=(IEqual a, IEqual b) => false; }
