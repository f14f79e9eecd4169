namespace System.Numerics;

public struct Vector2 : IEquatable<Vector2>
{
    public float X;
    public float Y;

    public Vector2(float value) => X = Y = value;
    public Vector2(float x, float y) => (X, Y) = (x, y);

    public static Vector2 Zero => new Vector2(0);
    public static Vector2 One => new Vector2(1);
    public static Vector2 UnitX => new Vector2(1, 0);
    public static Vector2 UnitY => new Vector2(0, 1);

    public static Vector2 operator +(Vector2 a, Vector2 b) => new Vector2(a.X + b.X, a.Y + b.Y);
    public static Vector2 operator -(Vector2 a, Vector2 b) => new Vector2(a.X - b.X, a.Y - b.Y);
    public static Vector2 operator *(Vector2 a, Vector2 b) => new Vector2(a.X * b.X, a.Y * b.Y);
    public static Vector2 operator /(Vector2 a, Vector2 b) => new Vector2(a.X / b.X, a.Y / b.Y);
    public static Vector2 operator *(Vector2 a, float b) => a * new Vector2(b);
    public static Vector2 operator *(float a, Vector2 b) => b * a;
    public static Vector2 operator /(Vector2 a, float b) => a / new Vector2(b);
    public static Vector2 operator -(Vector2 value) => Zero - value;
    public static bool operator ==(Vector2 a, Vector2 b) => a.X == b.X && a.Y == b.Y;
    public static bool operator !=(Vector2 a, Vector2 b) => !(a == b);

    public static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y;
    public static float Distance(Vector2 a, Vector2 b) => (a - b).Length();
    public static Vector2 Normalize(Vector2 value) => value / value.Length();
    public readonly float LengthSquared() => Dot(this, this);
    public readonly float Length() => MathF.Sqrt(LengthSquared());

    public readonly bool Equals(Vector2 other) => this == other;
    public override readonly bool Equals(object obj) => obj is Vector2 && this == (Vector2)obj;
    public override readonly int GetHashCode() => HashCode.Combine(X, Y);
    public override readonly string ToString() => "<" + X + ", " + Y + ">";
}

public struct Vector3 : IEquatable<Vector3>
{
    public float X;
    public float Y;
    public float Z;

    public Vector3(float value) => X = Y = Z = value;
    public Vector3(float x, float y, float z) => (X, Y, Z) = (x, y, z);

    public static Vector3 Zero => new Vector3(0);
    public static Vector3 One => new Vector3(1);
    public static Vector3 UnitX => new Vector3(1, 0, 0);
    public static Vector3 UnitY => new Vector3(0, 1, 0);
    public static Vector3 UnitZ => new Vector3(0, 0, 1);

    public static Vector3 operator +(Vector3 a, Vector3 b) => new Vector3(a.X + b.X, a.Y + b.Y, a.Z + b.Z);
    public static Vector3 operator -(Vector3 a, Vector3 b) => new Vector3(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
    public static Vector3 operator *(Vector3 a, Vector3 b) => new Vector3(a.X * b.X, a.Y * b.Y, a.Z * b.Z);
    public static Vector3 operator /(Vector3 a, Vector3 b) => new Vector3(a.X / b.X, a.Y / b.Y, a.Z / b.Z);
    public static Vector3 operator *(Vector3 a, float b) => a * new Vector3(b);
    public static Vector3 operator *(float a, Vector3 b) => b * a;
    public static Vector3 operator /(Vector3 a, float b) => a / new Vector3(b);
    public static Vector3 operator -(Vector3 value) => Zero - value;
    public static bool operator ==(Vector3 a, Vector3 b) => a.X == b.X && a.Y == b.Y && a.Z == b.Z;
    public static bool operator !=(Vector3 a, Vector3 b) => !(a == b);

    public static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;
    public static float Distance(Vector3 a, Vector3 b) => (a - b).Length();
    public static Vector3 Normalize(Vector3 value) => value / value.Length();

    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new Vector3(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    public readonly float LengthSquared() => Dot(this, this);
    public readonly float Length() => MathF.Sqrt(LengthSquared());

    public readonly bool Equals(Vector3 other) => this == other;
    public override readonly bool Equals(object obj) => obj is Vector3 && this == (Vector3)obj;
    public override readonly int GetHashCode() => HashCode.Combine(X, Y, Z);
    public override readonly string ToString() => "<" + X + ", " + Y + ", " + Z + ">";
}
