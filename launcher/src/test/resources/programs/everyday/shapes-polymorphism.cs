using System;

interface IShape
{
    double Area { get; }
    string Describe() => $"shape of area {Area:F1}";
}

interface IScalable<out T> { T Scale(double by); }

abstract class Shape : IShape
{
    static Shape() { Console.WriteLine("Shape loaded"); }
    protected Shape() { Console.WriteLine("making " + Name); }
    public virtual string Name => "shape";
    public abstract double Area { get; }
    public void Draw() { Console.WriteLine("Shape.Draw"); }
}

class Circle : Shape, IScalable<Circle>
{
    readonly double radius;
    public Circle(double radius = 1) { this.radius = radius; }
    public override string Name => "circle " + radius;
    public override double Area => Math.PI * radius * radius;
    public Circle Scale(double by) => new Circle(radius * by);
    public new void Draw() { Console.WriteLine("Circle.Draw"); }
}

class Rectangle : Shape
{
    public double Width { get; init; } = 1;
    public double Height { get; init; } = 1;
    public override double Area => Width * Height;
    public void Deconstruct(out double w, out double h) => (w, h) = (Width, Height);
}

class Test
{
    static void Print(object o) => Console.WriteLine("object");
    static void Print(Shape s) => Console.WriteLine("shape");
    static void Print(params Circle[] c) => Console.WriteLine("circles " + c.Length);

    static void Main()
    {
        Circle circle = new Circle(2);
        IScalable<Shape> scalable = circle;
        Shape[] shapes = { scalable.Scale(0.25), new Rectangle { Width = 3, Height = 3 }, new Rectangle { Height = 4.5 } };
        foreach (IShape s in shapes)
        {
            string kind = s switch { Rectangle(var w, var h) when w == h => "square", Rectangle => "oblong", not null => "round", _ => "?" };
            Console.WriteLine(kind + ": " + s.Describe());
        }
        circle.Draw();
        ((Shape)circle).Draw();
        Print(circle);
        Print(circle, circle);
        Print(scalable);
        Console.WriteLine(circle.GetType().BaseType.Name + " " + (shapes[0].GetType() == typeof(Circle)) + " " + shapes);
    }
}
