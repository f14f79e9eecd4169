using System;
using System.Collections.Generic;
using System.Text;

class LongNumber
{
    private const uint Base = 1000000000;
    private List<uint> limbs = new List<uint>();

    public LongNumber(ulong value) { do { limbs.Add((uint)(value % Base)); value /= Base; } while (value != 0); }

    public static LongNumber operator *(LongNumber a, uint b)
    {
        LongNumber result = new LongNumber(0);
        result.limbs.Clear();
        ulong carry = 0;
        for (int i = 0; i < a.limbs.Count || carry > 0; i++)
        {
            carry += i < a.limbs.Count ? (ulong)a.limbs[i] * b : 0;
            result.limbs.Add((uint)(carry % Base));
            carry /= Base;
        }
        return result;
    }

    public override string ToString()
    {
        StringBuilder text = new StringBuilder(limbs[limbs.Count - 1].ToString());
        for (int i = limbs.Count - 2; i >= 0; i--) text.Append(limbs[i].ToString("D9"));
        return text.ToString();
    }

    static uint Crc32(byte[] data)
    {
        uint crc = 0xFFFFFFFF;
        foreach (byte b in data)
        {
            crc ^= b;
            for (int k = 0; k < 8; k++) crc = (crc >> 1) ^ (0xEDB88320u & (uint)-(crc & 1));
        }
        return ~crc;
    }

    static ulong Fnv(string s)
    {
        ulong hash = 14695981039346656037;
        foreach (char c in s) hash = unchecked((hash ^ c) * 1099511628211UL);
        return hash;
    }

    static void Main()
    {
        LongNumber n = new LongNumber(ulong.MaxValue);
        for (uint i = 1; i <= 20; i++) n *= i;
        Console.WriteLine(n);
        Console.WriteLine("{0:x8} {1} {1:X}", Crc32(Encoding.ASCII.GetBytes("123456789")), Fnv("variables"));
        Console.WriteLine((double)Fnv("a") + " " + (decimal)Fnv("a") / 7 + " " + (Fnv("a") > Fnv("abc")) + " " + (sbyte)Fnv("b"));
        Console.WriteLine(System.Numerics.BitOperations.PopCount(Fnv("a")));
    }
}
