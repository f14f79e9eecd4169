scoped Span<int> items = default;
if (args.Length == 0) items = [1, 2];
Console.WriteLine(items.Length);
