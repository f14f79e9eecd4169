namespace System.Drawing;

public struct Rectangle : IEquatable<Rectangle>
{
    public static readonly Rectangle Empty = default(Rectangle);

    public Rectangle(int x, int y, int width, int height) => (X, Y, Width, Height) = (x, y, width, height);
    public Rectangle(Point location, Size size) : this(location.X, location.Y, size.Width, size.Height) { }

    public static Rectangle FromLTRB(int left, int top, int right, int bottom) =>
        new Rectangle(left, top, right - left, bottom - top);

    public int X { get; set; }
    public int Y { get; set; }
    public int Width { get; set; }
    public int Height { get; set; }
    public readonly int Left => X;
    public readonly int Top => Y;
    public readonly int Right => X + Width;
    public readonly int Bottom => Y + Height;
    public readonly bool IsEmpty => this == Empty;
    public Point Location { readonly get => new Point(X, Y); set => this = new Rectangle(value, Size); }
    public Size Size { readonly get => new Size(Width, Height); set => this = new Rectangle(Location, value); }

    public void Offset(int x, int y) => Location += new Size(x, y);
    public void Inflate(int width, int height) => this = FromLTRB(X - width, Y - height, Right + width, Bottom + height);

    public readonly bool Contains(int x, int y) => X <= x && x < Right && Y <= y && y < Bottom;
    public readonly bool Contains(Point pt) => Contains(pt.X, pt.Y);
    public readonly bool Contains(Rectangle rect) => Union(this, rect) == this;

    public readonly bool IntersectsWith(Rectangle rect) =>
        rect.X < Right && X < rect.Right && rect.Y < Bottom && Y < rect.Bottom;

    public static Rectangle Union(Rectangle a, Rectangle b) =>
        FromLTRB(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom));

    public static Rectangle Intersect(Rectangle a, Rectangle b)
    {
        Rectangle common =
            FromLTRB(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Min(a.Right, b.Right), Math.Min(a.Bottom, b.Bottom));
        return common.Width < 0 || common.Height < 0 ? Empty : common;
    }

    public static bool operator ==(Rectangle left, Rectangle right) => left.Equals(right);
    public static bool operator !=(Rectangle left, Rectangle right) => !left.Equals(right);

    public readonly bool Equals(Rectangle other) => Location == other.Location && Size.Equals(other.Size);
    public override readonly bool Equals(object obj) => obj is Rectangle && Equals((Rectangle)obj);
    public override readonly int GetHashCode() => HashCode.Combine(X, Y, Width, Height);
    public override readonly string ToString() => $"{{X={X},Y={Y},Width={Width},Height={Height}}}";
}
