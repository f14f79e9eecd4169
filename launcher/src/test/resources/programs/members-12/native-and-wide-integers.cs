// nint, nuint, Int128 and UInt128 convert to and from the other numbers.
byte b = 200; sbyte sb = -3; uint u = 4_000_000_000; long l = -5; ulong ul = ulong.MaxValue; int i = -7;
nint n = i; nint fromByte = b; nuint un = u;
Console.WriteLine($"{n + 1} {n * l} {n / 2.0} {(nint)u} {(nint)ul} {(nuint)i} {(byte)n} {(char)(fromByte - 135)} {(uint)n} {(int)un} {un + 1} {-n} {n < sb} {(nint)2.9f}");
Console.WriteLine(n switch { < 0 => "negative", 0 => "zero", _ => "positive" });
Console.WriteLine($"{nint.MaxValue} {nuint.MaxValue:X} {typeof(nint)} {IntPtr.Zero == 0} {nint.Parse("12") % 5} {new[] { 1, 2 }[n + 8]}");
Int128 big = l; Int128 small = b; UInt128 huge = ul;
for (int k = 1; k <= 30; k++) big *= k;
Console.WriteLine($"{big} {big / small} {big % 1000} {(double)big} {(int)big} {(byte)small} {huge * huge} {(UInt128)i} {Int128.MinValue} {big:N0} {(Int128)(-1):X}");
Console.WriteLine($"{Int128.Parse("-170141183460469231731687303715884105728") == Int128.MinValue} {Int128.TryParse("170141183460469231731687303715884105728", out _)} {Int128.Abs(big) > small} {(Int128)1e30}");
try { _ = checked((long)big); } catch (OverflowException e) { Console.WriteLine(e.Message); }
try { _ = checked((nuint)n); } catch (OverflowException e) { Console.WriteLine(e.Message); }
