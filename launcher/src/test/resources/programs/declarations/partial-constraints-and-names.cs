// The parts of a partial type must agree, and callers of a partial method see its declaration.
partial class Box<T> where T : class { partial void Log(int first, int second = 2); void Use() { Log(first: 1); Log(a: 1); } }
partial class Box<T> where T : struct { partial void Log(int a, int b) { Console.WriteLine(a + b); Console.WriteLine(first); } }
partial class Same<T> where T : IDisposable, IComparable { }
partial class Same<T> where T : IComparable, IDisposable { }
partial class Same<T> { }
partial class Other<T, U> where T : IDisposable { }
partial class Other<T, U> where T : IComparable { }
