class BoundedBuffer<T>
{
    private readonly Queue<T> items = new Queue<T>();

    public void Put(T item)
    {
        lock (this)
        {
            while (items.Count == 2) Monitor.Wait(this);
            items.Enqueue(item);
            Monitor.PulseAll(this);
        }
    }

    public T Take()
    {
        lock (this)
        lock (this)
        {
            while (items.Count == 0) Monitor.Wait(this);
            Monitor.PulseAll(this);
            return items.Dequeue();
        }
    }
}

class Program
{
    static void Produce(object state)
    {
        for (int i = 1; i <= 50; i++) ((BoundedBuffer<int>)state).Put(i);
    }

    static void Main()
    {
        var buffer = new BoundedBuffer<int>();
        var producers = new[] { new Thread(Produce), new Thread(new ParameterizedThreadStart(Produce)) };
        foreach (var producer in producers) producer.Start(buffer);
        int sum = 0;
        for (int i = 0; i < 100; i++) sum += buffer.Take();
        Console.WriteLine(sum);
        lock (buffer) Console.WriteLine(Monitor.Wait(buffer, 5) + " " + Monitor.IsEntered(buffer));
        lock (buffer) Console.WriteLine(Task.Factory.StartNew(() => Monitor.TryEnter(buffer, 5), TaskCreationOptions.LongRunning).Result);
    }
}
