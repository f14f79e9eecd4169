// The program lasts as long as its foreground threads.
new Thread(() => Console.Write("a")).Start();
Console.Write("b");
