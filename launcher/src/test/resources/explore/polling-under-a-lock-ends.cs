var gate = new object();
bool done = false;
new Thread(() => { lock (gate) done = true; }).Start();
while (true)
{
    lock (gate) if (done) break;
    Thread.Sleep(10);
}
Console.WriteLine("done");
