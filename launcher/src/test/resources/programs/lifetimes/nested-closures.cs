// An inner closure links to the outer one only if a lambda needs both.
class Program
{
    static Func<int> linked, alone;
    static void Build()
    {
        int outer = 1, bystander = 2;
        Func<int> other = () => bystander;
        { int inner = 3; linked = () => inner + outer; }
        { int apart = 4; alone = () => apart; }
    }
    static void Main()
    {
        Build();
        Console.WriteLine("both");
        linked = null;
        Console.WriteLine("alone");
    }
}
