// A value being returned or thrown is a root while finally blocks run.
class Result { public int Score; }
class Trouble : Exception { public int Code; }
class Program
{
    static Result Give() { try { return new Result(); } finally { Console.WriteLine("returning"); } }
    static Result Lose() { try { return new Result(); } finally { throw new Trouble(); } }
    static void Main()
    {
        Give();
        Console.WriteLine("discarded");
        try { try { throw new Trouble(); } finally { Console.WriteLine("throwing"); } }
        catch (Trouble) { }
        Console.WriteLine("handled");
        try { Lose(); } catch (Trouble trouble) { Console.WriteLine("replaced"); }
        try { try { throw new Trouble(); } finally { throw new InvalidOperationException(); } }
        catch (Exception) { Console.WriteLine("superseded"); }
    }
}
