(int A, int B) pair = (0, 0);
var writer = new Thread(() => { pair = (1, 1); pair.B = 2; });
writer.Start();
writer.Join();
var reader = new Thread(() => Console.WriteLine(pair));
reader.Start();
