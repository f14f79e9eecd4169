// Constraints, and type arguments that do not meet them.
class Refs<T> where T : class { }
class Values<T> where T : struct { }
class Made<T> where T : new() { }
class Closed<T> where T : IDisposable { }
class Needy { public Needy(int x) { } }
class Uses<U> : Refs<int>
{
    Values<string> text;
    Values<int?> maybe;
    Made<Needy> Make(Closed<string> a, Closed<int> b) => null;
    Closed<U> Open { get; }
    List<int, int> two;
    List bare;
    Needy<int> notGeneric;
    U.Inner inner;
    Needy.Inner nested;
    System.Colections.ArrayList misspelled;
    System space;
    List<Span<int>> spans;
}
class Plain where T : class { }
class Wrong<T> where U : class { }
class Twice<T> where T : class where T : new() { }
class Sealed<T> where T : string { }
class Special<T> where T : object { }
class Late<T> where T : IDisposable, Needy { }
class Kind<T> where T : IDisposable, class { }
class Early<T> where T : new(), IDisposable { }
class Implied<T> where T : struct, new() { }
class Mixed<T> where T : class, Needy { }
class Loop<T, U> where T : U where U : T { }
class Repeat<T> where T : IDisposable, IDisposable { }
class Clash<T, U> where T : Needy, U where U : Exception { }
class Narrow<T, U> where T : U where U : struct { }
public class Open<T> where T : Needy { }
class Same<Same> { }
class Base { public virtual void Run<T>() where T : IDisposable { } }
class Derived : Base { public override void Run<T>() where T : IDisposable { } }
