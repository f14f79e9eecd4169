var cells = new ulong[3];
var writer = new Thread(() => Fill(ref cells[2]));
writer.Start();
Console.WriteLine(cells[2]);
writer.Join();

void Fill(ref ulong cell) => cell = ulong.MaxValue;
