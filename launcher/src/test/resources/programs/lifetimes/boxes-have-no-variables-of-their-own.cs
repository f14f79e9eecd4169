// Boxing makes no variable called value.
interface IShape { void Grow(); }
struct Square : IShape { public int Side; public void Grow() { Side++; } }
class Program
{
    static void Main()
    {
        int value = 1;
        IShape shape = new Square();
        object number = value;
        shape.Grow();
        Console.WriteLine("boxed");
    }
}
