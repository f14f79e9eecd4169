var cold = new Task<int>(() => 6);
Console.WriteLine(cold.Status);
Task<string> chain = cold.ContinueWith(t => t.Result * 7).ContinueWith(t => "answer " + t.Result);
cold.Start();
Console.WriteLine(chain.Result);

Task failing = Task.Run(new Action(() => throw new ArgumentException("bad")));
Task skipped = failing.ContinueWith(_ => Console.WriteLine("never"), TaskContinuationOptions.OnlyOnRanToCompletion);
failing.ContinueWith(t => Console.WriteLine(t.Exception.Message), TaskContinuationOptions.OnlyOnFaulted).Wait();
try { Task.WaitAll(failing, skipped); }
catch (AggregateException e) { Console.WriteLine(string.Join(",", e.InnerExceptions.Select(x => x.GetType().Name))); }
Console.WriteLine($"{failing.Status} {skipped.Status}");

Console.WriteLine(await Task.Run(async () => { await Task.Delay(1); return 8; }));
Console.WriteLine(await Task.Factory.StartNew(async () => { await Task.Yield(); return 9; }).Unwrap());
Console.WriteLine(await Task.Factory.StartNew(state => (int)state + 1, 9));
Console.WriteLine(string.Join(" ", await Task.WhenAll(Enumerable.Range(1, 4).Select(n => Task.Run(() => n * n)))));

var never = new TaskCompletionSource<int>();
Console.WriteLine($"{await await Task.WhenAny(never.Task, Task.Run(() => 11))} {never.Task.Wait(2)} {Task.WaitAny(never.Task, cold)}");
