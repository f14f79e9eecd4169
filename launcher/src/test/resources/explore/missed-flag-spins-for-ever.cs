int flag = 0;
new Thread(() => { Volatile.Write(ref flag, 1); Volatile.Write(ref flag, 0); }).Start();
while (Volatile.Read(ref flag) == 0) { }
Console.WriteLine("saw it");
