// A span is an alias of elements, and keeps their whole array.
Span<int> tail = new int[2].AsSpan(1);
tail[0] = 4;
Console.WriteLine("held");
tail = default;
Console.WriteLine("released");
