Task.Run(() => { Console.Write("a"); Console.Write("b"); });
Console.Write("m");
