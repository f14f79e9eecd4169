// Filters see the variables of the try block's moment, may throw, and run before inner finally blocks.
class Program
{
    static bool Log(string text, bool result) { Console.Write(text + " "); return result; }
    static bool Explode() => throw new FormatException();

    static int Replace()
    {
        try { try { throw new ArgumentException("a"); } finally { Log("inner", true); throw new FormatException("b"); } }
        catch (ArgumentException) when (Log("first", true)) { return 1; }
        catch (FormatException e) when (e.Message is var text && Log(text, true)) { return text.Length + 1; }
    }

    static void Main()
    {
        int stage = 0;
        try
        {
            for (int i = 0; i < 3; i++)
            {
                string kept = "kept" + i;
                try { stage = i; if (i == 1) throw new InvalidOperationException(); }
                finally { for (int k = 0; k < 1; k++) { int twice = i * 2; Log(kept + twice, true); } stage = -1; }
            }
        }
        catch (Exception e) when (Explode()) { Log(e.Message, true); }
        catch (Exception e) when (e is InvalidOperationException found && stage is var seen && Log("stage" + seen, true))
        {
            Console.WriteLine($"{found.GetType().Name} {seen} {stage}");
        }
        Console.WriteLine(Replace());
        try { throw null; } catch (NullReferenceException e) { Console.WriteLine(e.Message); }
        try { var grid = new int[2, 2]; grid[0, 2] = 1; } catch (IndexOutOfRangeException e) { Console.WriteLine(e.Message); }
        try { object[] items = new string[1]; items[0] = 1; } catch (ArrayTypeMismatchException e) { Console.WriteLine(e.Message); }
        try { var items = new int[1]; items[1L << 32]++; } catch (Exception e) { Console.WriteLine(e.GetType()); }
        try { Console.WriteLine(1m / (stage + 1)); } catch (DivideByZeroException e) { Console.WriteLine(e.Message); }
    }
}
