// Each parameter gets exactly one argument, and type arguments must be found.
class A
{
    static void T(int a, string b = "") { }
    static U G<U>(U a, U b) => a;
    static U N<U>() => default;

    void Mistakes(bool b, char c, int[] a)
    {
        T();
        T(1, 2);
        T(1, "", 2);
        T(c: 1);
        T(1, a: 2);
        T(b: "", 1);
        T(a: 1, a: 2);
        G(1, "a");
        N();
        N<int, int>();
        T<int>(1);
    }
}
