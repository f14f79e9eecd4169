// Two async methods go on after their delays on any threads.
int count = 0;
async Task Add() { await Task.Delay(10); count++; }
await Task.WhenAll(Add(), Add());
Console.WriteLine(count);
