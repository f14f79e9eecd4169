// Recursion with each sort of number, which goes on while its callers are compiled and, at the end, deoptimized.
using System;

long total = 0;
for (int i = 0; i < 1_000_000; i++)
{
    total += i % 29 != 0 ? i : Paths(i % 4, 2) + (long)Shrink(i, 0.5f, i % 3 == 0, 3);
    if (i == 999_990) total += Paths(-1, 1) + (long)Shrink(-8, 2, true, 2);
}
Console.WriteLine(total);

static long Paths(int across, long down) =>
    across == 0 || down == 0 ? 1 : across < 0 ? Paths(-across * 3, down).ToString().Length : Paths(across - 1, down) + Paths(across, down - 1);

static double Shrink(double size, float by, bool flips, int times)
{
    if (times == 0) return size;
    if (size < -1e9 || by > 1) Console.WriteLine($"{size} {by} {flips} {times}");
    return Shrink(flips ? -size * by : size * by, by, !flips, times - 1) + times;
}
