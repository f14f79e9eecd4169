// An awaited semaphore is a lock.
var gate = new SemaphoreSlim(1);
int count = 0;
async Task Add() { await gate.WaitAsync(); try { int old = count; await Task.Yield(); count = old + 1; } finally { gate.Release(); } }
await Task.WhenAll(Task.Run(Add), Task.Run(Add));
Console.WriteLine(count);
