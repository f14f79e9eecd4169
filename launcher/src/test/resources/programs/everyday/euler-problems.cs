using System.Collections;
using static System.Console;
using static System.Math;

static IEnumerable<long> Fibonacci()
{
    for (var (a, b) = (1L, 2L); ; (a, b) = (b, a + b)) yield return a;
}

static List<int> Sieve(int limit)
{
    var composite = new BitArray(limit + 1);
    var primes = new List<int>();
    for (int i = 2; i <= limit; i++)
    {
        if (composite[i]) continue;
        primes.Add(i);
        for (long j = (long)i * i; j <= limit; j += i) composite[(int)j] = true;
    }
    return primes;
}

static bool IsPalindrome(int n) => n.ToString().SequenceEqual(n.ToString().Reverse());

WriteLine(Fibonacci().TakeWhile(f => f < 4_000_000).Where(f => f % 2 == 0).Sum());
var primes = Sieve(20000);
WriteLine($"{primes[^1]} {primes.Sum(p => (long)p)} {primes.BinarySearch(100)}");
WriteLine((from a in Enumerable.Range(10, 90) from b in Enumerable.Range(a, 100 - a) let p = a * b where IsPalindrome(p) select p).Max());
WriteLine(Pow(Enumerable.Range(1, 100).Sum(), 2) - Enumerable.Range(1, 100).Sum(x => x * x));
var lengths = new Dictionary<ulong, int> { { 1, 1 } };
int Collatz(ulong n) => lengths.TryGetValue(n, out int known) ? known : lengths[n] = 1 + Collatz(n % 2 == 0 ? n / 2 : 3 * n + 1);
WriteLine(Enumerable.Range(1, 3000).Select(n => (Length: Collatz((ulong)n), Start: n)).Max());
try { WriteLine(Enumerable.Range(1, 25).Aggregate(1L, (f, n) => checked(f * n))); }
catch (OverflowException e) { WriteLine(e.Message); }
WriteLine($"{Sqrt(2):R} {Floor(Log10(12345)) + 1} {Round(2.5)} {Round(PI, 4)} {1e15} {1f / 3}");
