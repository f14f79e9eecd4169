static string Me() => $"{Thread.CurrentThread.Name}: pooled {Thread.CurrentThread.IsThreadPoolThread}, background {Thread.CurrentThread.IsBackground}";

Console.WriteLine(Me());
Console.WriteLine(Task.Run(Me).Result);
Console.WriteLine(Task.Factory.StartNew(Me, TaskCreationOptions.LongRunning).Result);
var thread = new Thread(() => { });
thread.Start();
thread.Join();
try { Console.WriteLine(thread.IsBackground); } catch (ThreadStateException e) { Console.WriteLine(e.Message); }
try { Console.WriteLine(thread.Priority); } catch (ThreadStateException e) { Console.WriteLine(e.Message); }
Console.WriteLine(thread.ThreadState);
ThreadPool.SetMinThreads(12, 3);
ThreadPool.GetMinThreads(out int workers, out int ports);
Console.WriteLine($"{workers} {ports}");
