// An object ends when only a weak reference is left, and begins again if that hands it back.
class Note
{
    int words = 2;

    static void Main()
    {
        var weak = new WeakReference<Note>(new Note());
        Console.WriteLine("only weak");
        weak.TryGetTarget(out Note again);
        Console.WriteLine("got " + again.words);
    }
}
