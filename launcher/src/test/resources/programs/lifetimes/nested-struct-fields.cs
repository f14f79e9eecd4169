// A struct's fields live as their container does.
struct Inner { public int Depth; }
struct Outer { public Inner Core; public string Tag; }
class Box { public Outer Content; }
class Program
{
    static void Take(Outer copy) { Console.WriteLine("taken"); }
    static void Main()
    {
        {
            Outer here;
            Console.WriteLine("declared");
            here.Core.Depth = 1;
            here.Tag = "a";
            Take(here);
            var box = new Box();
            box.Content = here;
            Console.WriteLine("stored");
            box = null;
            Console.WriteLine("dropped");
        }
        Console.WriteLine("left");
    }
}
