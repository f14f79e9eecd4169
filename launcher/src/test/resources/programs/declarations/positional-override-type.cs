// A positional parameter overrides an abstract property only of its own type.
abstract record Shape { public abstract int Radius { get; } }
record Circle(double Radius) : Shape;
record Ring(int Radius) : Shape;
