// Keys that differ only in their high bits, only in their low bits, or under a comparer of their own.
using System;
using System.Collections.Generic;
using System.Linq;

foreach (int stride in new[] { 1, -1, 1024, 65537, 1 << 22 })
{
    var squares = new Dictionary<int, long>();
    for (int i = 0; i < 300; i++) squares[i * stride] = i * i;
    for (int i = 0; i < 300; i += 3) squares.Remove(i * stride);
    squares[int.MinValue] = 7;
    squares.TrimExcess();
    int found = Enumerable.Range(0, 400).Count(i => squares.ContainsKey(i * stride));
    Console.WriteLine($"{squares.Count} {found} {squares.Values.Sum()} {squares[int.MinValue]}");
    squares.Clear();
    Console.WriteLine(squares.ContainsKey(stride));
}

// These have one hash.
var wide = new HashSet<long> { 1, 1L << 32, 0x3_0000_0002 };
Console.WriteLine($"{wide.Count} {wide.Contains(1L << 32)} {wide.Contains(0x2_0000_0003)}");

var digits = new HashSet<int>(new LastDigit()) { 3, 13, 4, 24 };
Console.WriteLine($"{string.Join(" ", digits)} {digits.Contains(93)} {LastDigit.Comparisons}");

foreach (long n in new[] { 299, 300, 999, 1000, 1_999_999_999, int.MaxValue, int.MaxValue + 1L, -1, int.MinValue })
    Console.Write(n + " ");
Console.WriteLine();

class LastDigit : IEqualityComparer<int>
{
    public static int Comparisons;
    public bool Equals(int a, int b) { Comparisons++; return a % 10 == b % 10; }
    public int GetHashCode(int n) => n % 10;
}
