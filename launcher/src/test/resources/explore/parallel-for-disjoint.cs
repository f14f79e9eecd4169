// Iterations that share nothing need one execution.
var squares = new int[20];
Parallel.For(0, 20, i => squares[i] = i * i);
Parallel.ForEach(new[] { 1, 2, 3 }, i => squares[i] = 0);
Parallel.Invoke(() => squares[4] = 0, () => squares[5] = 0);
Console.WriteLine(squares.Sum());
