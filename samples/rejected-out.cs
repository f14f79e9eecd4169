// Rejected. An out parameter must be assigned on every way out of its method.
class Program
{
    static bool TryHalve(int number, out int half)
    {
        if (number % 2 != 0) return false;
        half = number / 2;
        return true;
    }

    static void Main()
    {
        TryHalve(4, out _);
    }
}
