using System.Linq;

namespace System.Collections.Generic;

// A heap with four children to a node, as .NET's has, so that equal priorities leave in the same order.
public class PriorityQueue<TElement, TPriority>
{
    private const int Arity = 4;

    private readonly IComparer<TPriority> comparer;
    [Items] private TElement[] elements = new TElement[Arity];
    [Keys] private TPriority[] priorities = new TPriority[Arity];
    [Used] private int size;

    public PriorityQueue() { }
    public PriorityQueue(IComparer<TPriority> comparer) => this.comparer = comparer;
    public PriorityQueue(int initialCapacity, IComparer<TPriority> comparer = null) : this(comparer) { }

    public PriorityQueue(
        IEnumerable<(TElement Element, TPriority Priority)> items, IComparer<TPriority> comparer = null)
        : this(comparer) => EnqueueRange(items);

    public int Count => size;
    public IComparer<TPriority> Comparer => comparer ?? Comparer<TPriority>.Default;

    public IReadOnlyCollection<(TElement Element, TPriority Priority)> UnorderedItems =>
        elements.Take(size).Zip(priorities).ToList();

    public void Enqueue(TElement element, TPriority priority)
    {
        int hole = Extend();
        while (hole > 0 && Precedes(priority, priorities[(hole - 1) / Arity]))
        {
            int parent = (hole - 1) / Arity;
            Put(hole, elements[parent], priorities[parent]);
            hole = parent;
        }
        Put(hole, element, priority);
    }

    public void EnqueueRange(IEnumerable<(TElement Element, TPriority Priority)> items)
    {
        Require.NotNull(items, "items");
        bool heapify = size == 0;
        foreach (var item in items)
        {
            if (heapify) Put(Extend(), item.Element, item.Priority);
            else Enqueue(item.Element, item.Priority);
        }
        for (int i = (size - 2) / Arity; heapify && i >= 0; i--) Sink(i, elements[i], priorities[i]);
    }

    public void EnqueueRange(IEnumerable<TElement> elements, TPriority priority) =>
        EnqueueRange(elements.Select(element => (element, priority)));

    public TElement Peek() => size > 0 ? elements[0] : throw new InvalidOperationException("Queue empty.");

    public TElement Dequeue()
    {
        TElement first = Peek();
        size--;
        Sink(0, elements[size], priorities[size]);
        Put(size, default(TElement), default(TPriority));
        return first;
    }

    public bool TryPeek(out TElement element, out TPriority priority)
    {
        element = elements[0];
        priority = priorities[0];
        return size > 0;
    }

    public bool TryDequeue(out TElement element, out TPriority priority)
    {
        if (!TryPeek(out element, out priority)) return false;
        Dequeue();
        return true;
    }

    public TElement EnqueueDequeue(TElement element, TPriority priority) =>
        size > 0 && Precedes(priorities[0], priority) ? DequeueEnqueue(element, priority) : element;

    public TElement DequeueEnqueue(TElement element, TPriority priority)
    {
        TElement first = Peek();
        Sink(0, element, priority);
        return first;
    }

    public void Clear()
    {
        while (size > 0) Put(--size, default(TElement), default(TPriority));
    }

    private int Extend()
    {
        if (size == elements.Length)
        {
            Array.Resize(ref elements, size * 2);
            Array.Resize(ref priorities, size * 2);
        }
        return size++;
    }

    private void Sink(int hole, TElement element, TPriority priority)
    {
        for (int first = hole * Arity + 1; first < size; first = hole * Arity + 1)
        {
            int least = first;
            for (int child = first + 1; child < first + Arity && child < size; child++)
            {
                if (Precedes(priorities[child], priorities[least])) least = child;
            }
            if (!Precedes(priorities[least], priority)) break;
            Put(hole, elements[least], priorities[least]);
            hole = least;
        }
        Put(hole, element, priority);
    }

    private bool Precedes(TPriority x, TPriority y) => Comparing.Compare(comparer, x, y) < 0;

    private void Put(int index, TElement element, TPriority priority)
    {
        elements[index] = element;
        priorities[index] = priority;
    }
}
