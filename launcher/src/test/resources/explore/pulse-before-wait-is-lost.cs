var gate = new object();
new Thread(() => { lock (gate) Monitor.Pulse(gate); }).Start();
lock (gate) Monitor.Wait(gate);
Console.WriteLine("woken");
