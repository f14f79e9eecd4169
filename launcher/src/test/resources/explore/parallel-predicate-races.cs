int tested = 0;
Console.WriteLine(new[] { 1, 2 }.AsParallel().All(n => ++tested > 0));
