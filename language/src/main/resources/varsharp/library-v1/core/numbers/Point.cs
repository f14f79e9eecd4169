namespace System.Drawing;

public struct Point : IEquatable<Point>
{
    public static readonly Point Empty = default(Point);

    public Point(int x, int y)
    {
        X = x;
        Y = y;
    }

    public int X { get; set; }
    public int Y { get; set; }
    public readonly bool IsEmpty => X == 0 && Y == 0;

    public void Offset(int dx, int dy) => this = new Point(X + dx, Y + dy);
    public void Offset(Point p) => Offset(p.X, p.Y);

    public static Point operator +(Point pt, Size sz) => new Point(pt.X + sz.Width, pt.Y + sz.Height);
    public static Point operator -(Point pt, Size sz) => new Point(pt.X - sz.Width, pt.Y - sz.Height);
    public static bool operator ==(Point left, Point right) => left.Equals(right);
    public static bool operator !=(Point left, Point right) => !left.Equals(right);

    public readonly bool Equals(Point other) => X == other.X && Y == other.Y;
    public override readonly bool Equals(object obj) => obj is Point && Equals((Point)obj);
    public override readonly int GetHashCode() => HashCode.Combine(X, Y);
    public override readonly string ToString() => "{X=" + X + ",Y=" + Y + "}";
}

public struct Size
{
    public Size(int width, int height)
    {
        Width = width;
        Height = height;
    }

    public int Width { get; set; }
    public int Height { get; set; }

    public override readonly string ToString() => "{Width=" + Width + ", Height=" + Height + "}";
}
