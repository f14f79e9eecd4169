namespace System.Collections.Generic;

// A heap with four children to a node, as .NET's has, so that equal priorities leave in the same order.
public class PriorityQueue<TElement, TPriority>
{
    private const int Arity = 4;

    private readonly IComparer<TPriority> comparer;
    [Items] private TElement[] elements = new TElement[0];
    [Keys] private TPriority[] priorities = new TPriority[0];
    [Used] private int size;
    private int version;

    public PriorityQueue() { }
    public PriorityQueue(IComparer<TPriority> comparer) => this.comparer = comparer;

    public PriorityQueue(int initialCapacity, IComparer<TPriority> comparer = null) : this(comparer)
    {
        Require.NotNegative(initialCapacity, "initialCapacity");
        Resize(initialCapacity);
    }

    public PriorityQueue(
        IEnumerable<(TElement Element, TPriority Priority)> items, IComparer<TPriority> comparer = null)
        : this((items as ICollection<(TElement, TPriority)>)?.Count ?? 0, comparer) => EnqueueRange(items);

    public int Count => size;
    public int Capacity => elements.Length;
    public IComparer<TPriority> Comparer => comparer ?? Comparer<TPriority>.Default;
    public UnorderedItemsCollection UnorderedItems => new UnorderedItemsCollection(this);

    public void Enqueue(TElement element, TPriority priority) => Lift(Extend(), element, priority);

    public void EnqueueRange(IEnumerable<(TElement Element, TPriority Priority)> items)
    {
        Require.NotNull(items, "items");
        bool heapify = size == 0;
        if (items is ICollection<(TElement, TPriority)> counted) EnsureCapacity(size + counted.Count);
        foreach (var item in items)
        {
            if (heapify) Put(Extend(), item.Element, item.Priority);
            else Enqueue(item.Element, item.Priority);
        }
        for (int i = (size - 2) / Arity; heapify && size > 1 && i >= 0; i--) Sink(i, elements[i], priorities[i]);
    }

    public void EnqueueRange(IEnumerable<TElement> elements, TPriority priority) =>
        EnqueueRange(elements.Select(element => (element, priority)));

    public TElement Peek() => size > 0 ? elements[0] : throw new InvalidOperationException("Queue empty.");

    public TElement Dequeue()
    {
        TElement first = Peek();
        RemoveAt(0);
        return first;
    }

    public bool TryPeek(out TElement element, out TPriority priority) =>
        TryGetAt(size > 0 ? 0 : -1, out element, out priority);

    public bool TryDequeue(out TElement element, out TPriority priority)
    {
        if (!TryPeek(out element, out priority)) return false;
        RemoveAt(0);
        return true;
    }

    public TElement EnqueueDequeue(TElement element, TPriority priority) =>
        size > 0 && Comparing.Compare(comparer, priority, priorities[0]) > 0
            ? DequeueEnqueue(element, priority)
            : element;

    public TElement DequeueEnqueue(TElement element, TPriority priority)
    {
        TElement first = Peek();
        Sink(0, element, priority);
        version++;
        return first;
    }

    public bool Remove(
        TElement element, out TElement removedElement, out TPriority priority,
        IEqualityComparer<TElement> equalityComparer = null)
    {
        int index = Array.FindIndex(elements, 0, size, held => Comparing.Equal(equalityComparer, element, held));
        if (!TryGetAt(index, out removedElement, out priority)) return false;
        RemoveAt(index);
        return true;
    }

    public void Clear()
    {
        while (size > 0) Put(--size, default(TElement), default(TPriority));
        version++;
    }

    public int EnsureCapacity(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        int grown = Capacity < 4 ? Capacity + 4 : Capacity * 2;
        if (capacity > Capacity) Resize(grown > capacity ? grown : capacity);
        return Capacity;
    }

    public void TrimExcess()
    {
        if (size < (int)(Capacity * 0.9)) Resize(size);
    }

    private bool TryGetAt(int index, out TElement element, out TPriority priority)
    {
        element = Arrays.AtOrDefault(elements, index);
        priority = Arrays.AtOrDefault(priorities, index);
        return index >= 0;
    }

    private void Resize(int capacity)
    {
        Array.Resize(ref elements, capacity);
        Array.Resize(ref priorities, capacity);
        version++;
    }

    private int Extend()
    {
        if (size == elements.Length) EnsureCapacity(size + 1);
        version++;
        return size++;
    }

    // The last item fills the hole.
    private void RemoveAt(int hole)
    {
        int last = --size;
        if (hole > 0 && hole < last && Precedes(priorities[last], priorities[hole]))
        {
            Lift(hole, elements[last], priorities[last]);
        }
        else Sink(hole, elements[last], priorities[last]);
        Put(last, default(TElement), default(TPriority));
        version++;
    }

    private void Lift(int hole, TElement element, TPriority priority)
    {
        while (hole > 0 && Precedes(priority, priorities[(hole - 1) / Arity]))
        {
            int parent = (hole - 1) / Arity;
            Put(hole, elements[parent], priorities[parent]);
            hole = parent;
        }
        Put(hole, element, priority);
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
            if (Comparing.Compare(comparer, priority, priorities[least]) <= 0) break;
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

    public sealed class UnorderedItemsCollection
        : IReadOnlyCollection<(TElement Element, TPriority Priority)>,
        ILibraryCollection<(TElement Element, TPriority Priority)>
    {
        private readonly PriorityQueue<TElement, TPriority> queue;

        internal UnorderedItemsCollection(PriorityQueue<TElement, TPriority> queue) => this.queue = queue;

        public int Count => queue.size;
        public IEnumerator<(TElement Element, TPriority Priority)> GetEnumerator() => Walk(queue.version);

        private IEnumerator<(TElement, TPriority)> Walk(int version)
        {
            for (int i = 0; version == queue.version && i < queue.size; i++)
            {
                yield return (queue.elements[i], queue.priorities[i]);
            }
            Require.SameVersion(version, queue.version);
        }
    }
}
