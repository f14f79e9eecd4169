Console.WriteLine(Greeting() == Greeting());
Console.WriteLine(Primes() == Primes());

static ReadOnlySpan<byte> Greeting() => "hi"u8;
static ReadOnlySpan<int> Primes() => [2, 3, 5];
