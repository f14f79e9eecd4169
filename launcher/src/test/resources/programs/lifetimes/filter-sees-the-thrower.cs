// A filter runs before the thrower's locals end.
class Program
{
    static bool Say(string text, bool answer) { Console.WriteLine(text); return answer; }
    static void Fail() { int doomed = 1; throw new Exception(); }
    static void Main()
    {
        try { Fail(); }
        catch (Exception first) when (Say("declined", false)) { }
        catch (Exception second) when (Say("accepted", true)) { Console.WriteLine("handler"); }
    }
}
