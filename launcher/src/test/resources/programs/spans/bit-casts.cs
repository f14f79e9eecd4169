using System.Runtime.CompilerServices;

Console.WriteLine(Unsafe.BitCast<double, long>(2.0));
Console.WriteLine(Unsafe.SizeOf<Pair>() + " " + Unsafe.SizeOf<decimal>());
Colour colour = Colour.Green;
Console.WriteLine(Unsafe.As<Colour, int>(ref colour));
enum Colour { Red, Green }
struct Pair { public byte A; public long B; }
