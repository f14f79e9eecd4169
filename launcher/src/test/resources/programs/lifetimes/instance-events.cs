// The publisher holds the subscriber, not the other way round.
class Button { public event Action Click; public int Presses; }
class Form
{
    int clicks;
    void Watch(Button button) { int seen = 0; button.Click += () => clicks += ++seen; }
    static void Main()
    {
        var ok = new Button();
        new Form().Watch(ok);
        Console.WriteLine("subscriber held");
        var form = new Form();
        form.Watch(ok);
        ok = null;
        Console.WriteLine("publisher dropped");
    }
}
