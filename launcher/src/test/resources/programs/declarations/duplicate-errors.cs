// Names and signatures that are declared twice.
namespace Shop
{
    class Cart { }
    class Cart { }
    struct Cart<T> { }
    partial class Till { }
    class Till { }
    partial class Bag { }
    partial struct Bag { }
    public partial class Shelf { }
    internal partial class Shelf { }
    partial class Box<T> { }
    partial class Box<U> { }
    enum Size { Small, Large, Small }
}
class Account<T>
{
    int balance;
    string balance;
    int Owner { get; set; }
    void Owner() { }
    void Pay(int amount) { }
    int Pay(int sum) => sum;
    void Map<A>(A item) { }
    void Map<B>(B item) { }
    Account() { }
    Account() { }
    int this[int i] => i;
    int this[int j] => j;
    class Entry { }
    int Entry;
    int Account;
    int T;
    int Rate { get; }
    int get_Rate() => 0;
    void Twice(int a, int a) { }
    void Shadow<X>(int X) { }
    void Pair<X, X>() { }
    Acount(int opening) { }
    (int a, int a) pair;
    (int Item2, int Rest) odd;
}
record Person(string Name)
{
    public override bool Equals(object other) => false;
    public int Clone;
}
