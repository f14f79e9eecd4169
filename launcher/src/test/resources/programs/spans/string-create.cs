Console.WriteLine(string.Create(5, 'a', static (span, first) => { for (int i = 0; i < span.Length; i++) span[i] = (char)(first + i); }));
Console.WriteLine(string.Create(System.Globalization.CultureInfo.InvariantCulture, $"{1.5:F2}"));
Console.WriteLine(string.Create(null, stackalloc char[16], $"{1}-{2}"));
Console.WriteLine(string.Concat("ab".AsSpan(1), "cd".AsSpan(0, 1)));
