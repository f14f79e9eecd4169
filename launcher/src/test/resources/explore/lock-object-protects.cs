var guard = new Lock();
int count = 0;
void Add() { using (guard.EnterScope()) count++; }
var other = Task.Run(Add);
Add();
other.Wait();
Console.WriteLine(count);
