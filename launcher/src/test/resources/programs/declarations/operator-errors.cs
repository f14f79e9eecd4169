// User-defined operators and conversions.
class Coin { }
class Note : Money { }
class Money : Coin
{
    static Money operator +(Money a, Money b) => a;
    public Money operator -(Money a, Money b) => a;
    public static Money operator *(int a, int b) => null;
    public static Money operator -(int a) => null;
    public static int operator ++(Money a) => 0;
    public static Money operator --(int a) => null;
    public static Money operator <<(string b, Money a) => a;
    public static bool operator <(Money a, Money b) => true;
    public static int operator true(Money a) => 0;
    public static bool operator false(Money a) => true;
    public static void operator /(Money a, Money b) { }
    public static implicit operator Money(Money a) => a;
    public static implicit operator int(string a) => 0;
    public static implicit operator Coin(Money a) => null;
    public static implicit operator Note(Money a) => null;
    public static implicit operator IDisposable(Money a) => null;
    public static implicit operator long(Money a) => 0;
    public static explicit operator long(Money a) => 0;
}
