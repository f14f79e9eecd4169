// A ref to one field of one element holds every element.
struct Pair { public int Left, Right; }
class Program
{
    static void Main()
    {
        var pairs = new Pair[3];
        Console.WriteLine("made");
        {
            ref int part = ref pairs[1].Right;
            pairs = null;
            Console.WriteLine("held");
        }
        Console.WriteLine("gone");
    }
}
