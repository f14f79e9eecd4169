// An unhandled exception on any thread raises UnhandledException, and not ProcessExit.
AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exit");
AppDomain.CurrentDomain.UnhandledException += (_, e) => Console.WriteLine($"{((Exception)e.ExceptionObject).Message} {e.IsTerminating}");
var worker = new Thread(() => throw new FormatException("lost"));
worker.Start();
worker.Join();
