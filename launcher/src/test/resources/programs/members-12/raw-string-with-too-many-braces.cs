Console.WriteLine($"""{{1}}""");
