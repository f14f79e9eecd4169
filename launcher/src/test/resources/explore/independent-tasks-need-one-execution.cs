var squares = new int[6];
await Task.WhenAll(Enumerable.Range(0, 6).Select(i => Task.Run(() => { squares[i] = i * i; })));
await Task.Delay(5);
Parallel.For(0, 6, i => squares[i]++);
Console.WriteLine(squares.Sum());
