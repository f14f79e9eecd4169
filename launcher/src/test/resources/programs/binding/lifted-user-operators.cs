// A null operand skips a user-defined operator or conversion.
Money? some = (Money)3;
Money? none = null;
some++;
Console.WriteLine($"{some + some} [{some + none}] {some == none} {none == null} {(long?)some} [{(long?)none}]");

struct Money
{
    int cents;
    public static implicit operator Money(int cents) => new() { cents = cents };
    public static explicit operator long(Money money) => money.cents;
    public static Money operator +(Money a, Money b) => a.cents + b.cents;
    public static Money operator ++(Money a) => a.cents + 1;
    public static bool operator ==(Money a, Money b) => a.cents == b.cents;
    public static bool operator !=(Money a, Money b) => a.cents != b.cents;
    public override bool Equals(object other) => other is Money money && money == this;
    public override int GetHashCode() => cents;
    public override string ToString() => cents + "c";
}
