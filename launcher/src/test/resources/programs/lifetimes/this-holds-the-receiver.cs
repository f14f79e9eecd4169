// A running method keeps its receiver, and a struct's this keeps its container.
struct Dial
{
    public int Turns;
    public void Turn() { Panel.current = null; Console.WriteLine("turning"); Bump(ref Turns); }
    static void Bump(ref int target) { target++; }
}
class Panel
{
    public static Panel current = new Panel();
    public Dial Knob;
    public int Lamp;
    void Quit() { current = null; Console.WriteLine("quitting"); }
    static void Main()
    {
        current.Knob.Turn();
        Console.WriteLine("turned");
        current = new Panel();
        current.Quit();
        Console.WriteLine("quit");
    }
}
