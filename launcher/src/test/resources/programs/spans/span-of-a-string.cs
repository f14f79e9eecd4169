string text = "hello";
Console.WriteLine(text.AsSpan() == text.AsSpan());
Console.WriteLine(text.AsSpan(1).Overlaps(text, out int offset) + " " + offset);
