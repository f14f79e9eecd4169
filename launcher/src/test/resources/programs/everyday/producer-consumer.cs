using System;
using System.Collections.Generic;
using System.Threading;

class BoundedBuffer<T>
{
    private readonly Queue<T> queue = new Queue<T>();
    private readonly object gate = new object();

    public void Put(T item)
    {
        lock (gate)
        {
            while (queue.Count >= 2) Monitor.Wait(gate);
            queue.Enqueue(item);
            Monitor.PulseAll(gate);
        }
    }

    public T Take()
    {
        lock (gate)
        {
            while (queue.Count == 0) Monitor.Wait(gate);
            Monitor.PulseAll(gate);
            return queue.Dequeue();
        }
    }
}

class Program
{
    static long total;

    static void Consume(object state)
    {
        BoundedBuffer<int> buffer = (BoundedBuffer<int>)state;
        int item;
        while ((item = buffer.Take()) != -1) Interlocked.Add(ref total, item);
    }

    static void Main()
    {
        BoundedBuffer<int> buffer = new BoundedBuffer<int>();
        Thread[] workers = new Thread[3];
        for (int i = 0; i < workers.Length; i++)
        {
            workers[i] = new Thread(new ParameterizedThreadStart(Consume)) { Name = "worker " + i, IsBackground = true };
            workers[i].Start(buffer);
        }
        for (int i = 1; i <= 50; i++) buffer.Put(i);
        foreach (Thread unused in workers) buffer.Put(-1);
        foreach (Thread worker in workers) { worker.Join(); Console.WriteLine(worker.Name + " alive: " + worker.IsAlive); }
        Console.WriteLine(Interlocked.Read(ref total));
        int[] squares = new int[8];
        System.Threading.Tasks.Parallel.For(0, squares.Length, i => squares[i] = i * i);
        Console.WriteLine(string.Join(",", squares));
    }
}
