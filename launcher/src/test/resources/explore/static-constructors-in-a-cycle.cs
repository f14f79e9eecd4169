var other = new Thread(() => { _ = A.Value; });
other.Start();
_ = B.Value;
other.Join();
Console.WriteLine("done");

class A { public static readonly int Value; static A() { Value = B.Value + 1; } }
class B { public static readonly int Value; static B() { Value = A.Value + 1; } }
