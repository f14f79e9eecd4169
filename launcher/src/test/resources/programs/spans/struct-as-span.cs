using System.Runtime.InteropServices;

var v = new Vector(1, 2, 3);
Span<float> parts = MemoryMarshal.CreateSpan(ref v.X, 3);
parts[2] = 9;
Console.WriteLine(v.Z);
struct Vector(float x, float y, float z) { public float X = x, Y = y, Z = z; }
