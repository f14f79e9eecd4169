// Setters, indexers, operators and lambdas have value parameters too.
struct Money
{
    public int Cents;
    public Money(int cents) { Cents = cents; }
    public static Money operator +(Money left, Money right) { Console.WriteLine("adding"); return new Money(left.Cents + right.Cents); }
}
class Program
{
    int Size { set { Console.WriteLine("setting"); } }
    int this[int at] => at;
    static void Split(out Money whole) { Console.WriteLine("splitting"); whole = default; }
    static void Main()
    {
        var program = new Program { Size = 4 };
        _ = program[2];
        Money sum = new Money(1) + new Money(2);
        Split(out sum);
        Split(out _);
        Console.WriteLine("end");
    }
}
