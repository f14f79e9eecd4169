Console.Write("begun");
long i = 0;
again: if (++i < 1_000_000) goto again;
Console.WriteLine(i);
