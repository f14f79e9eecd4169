// Environment.Exit raises ProcessExit, and runs no finally block.
AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exit " + Environment.ExitCode);
try { Environment.Exit(7); } finally { Console.WriteLine("finally"); }
