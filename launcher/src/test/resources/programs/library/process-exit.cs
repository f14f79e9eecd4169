// ProcessExit comes after the last foreground thread, and can still change the exit code.
int saved = 1;
AppDomain.CurrentDomain.ProcessExit += (sender, _) =>
{
    Console.WriteLine($"exit {sender == AppDomain.CurrentDomain} {Environment.ExitCode} {saved}");
    Environment.ExitCode = 4;
};
new Thread(() =>
{
    Thread.Sleep(50);
    saved = 2;
    Console.WriteLine("worker done");
}).Start();
return 3;
