// A blocking collection hands items over in order.
using System.Collections.Concurrent;
var items = new BlockingCollection<int>(1);
var producer = Task.Run(() => { items.Add(1); items.Add(2); items.CompleteAdding(); });
foreach (int item in items.GetConsumingEnumerable()) Console.Write(item);
producer.Wait();
