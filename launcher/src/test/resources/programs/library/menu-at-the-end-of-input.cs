// Past the end of the input ReadKey gives Enter for a while, then fails. The expected output is model-labelled.
int keys = 0;
try { while (Console.ReadKey().Key != ConsoleKey.Q) keys++; }
catch (InvalidOperationException) { Console.WriteLine($"gave up after {keys}"); }
