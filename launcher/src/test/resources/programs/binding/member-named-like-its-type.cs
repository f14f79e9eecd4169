// A name that is both a property and its type reaches the members of either.
Console.WriteLine($"{new Car().Describe()} {Car.Plain()}");

class Color
{
    public static Color Red = new();
    public int Shade = 3;
    public static string Name() => "static";
    public string Name(int times) => "instance";
}

class Car
{
    Color Color { get; } = Color.Red;
    public string Describe() => $"{Color.Shade} {Color.Name()} {Color.Name(1)}";
    public static string Plain() => Color.Name();
}
