using System;

const nint Step = 4;
const nuint Mask = 0xFF;
const nint Twice = Step * 2 + Limits.Low, Flipped = -Step, None = default;
const long Wide = Twice;
const int Narrow = (int)Step << 1;
const bool Greater = Step > 3;
const nint Chosen = Greater ? Step : 1;
nint sum = Step;
sum += Twice;
Console.WriteLine($"{Step} {Mask} {Twice} {Flipped} {None} {Wide} {Narrow} {Greater} {Chosen} {sum} {Limits.High}");
object boxed = Step;
Console.WriteLine(boxed.GetType() + " " + Step.CompareTo(sum) + " " + (Mask >> 4) + " " + new int[Step].Length);
Console.WriteLine(sum switch { Step => "step", > Twice => "more", _ => "less" });
Console.WriteLine(boxed is Step);
switch (sum - Twice)
{
    case Step: Console.WriteLine("four"); break;
    case 5: Console.WriteLine("five"); break;
}
Show();
Show(1, 2, null);
nint large = 2000000000;
Console.WriteLine(large * Step);

static void Show(nint a = -3, nuint b = Mask, nint? c = 7, nint d = default, long e = Step) =>
    Console.WriteLine($"{a} {b} {c} {d} {e}");

static class Limits
{
    public const nint Low = -1;
    public const nuint High = uint.MaxValue;
}
