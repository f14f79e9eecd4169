Console.WriteLine("""
   """);
