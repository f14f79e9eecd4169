// Min and Max give NaN from either side. The expected output is model-labelled.
using System.Numerics;

Console.WriteLine(Vector2.Min(new(float.NaN, 1), new(1, float.NaN)) + " " + Vector3.Max(new(1, 5, float.NaN), new(2)));
