using System.Collections.Specialized;
using System.ComponentModel;

namespace System.Collections.ObjectModel;

public class ObservableCollection<T> : Collection<T>, INotifyCollectionChanged, INotifyPropertyChanged
{
    private int handlersRunning;

    public ObservableCollection() { }
    public ObservableCollection(IEnumerable<T> collection) : base(new List<T>(collection)) { }

    public virtual event NotifyCollectionChangedEventHandler CollectionChanged;
    protected virtual event PropertyChangedEventHandler PropertyChanged;

    event PropertyChangedEventHandler INotifyPropertyChanged.PropertyChanged
    {
        add => PropertyChanged += value;
        remove => PropertyChanged -= value;
    }

    public void Move(int oldIndex, int newIndex) => MoveItem(oldIndex, newIndex);

    protected virtual void MoveItem(int oldIndex, int newIndex)
    {
        CheckReentrancy();
        T moved = this[oldIndex];
        base.RemoveItem(oldIndex);
        base.InsertItem(newIndex, moved);
        Changed(false, new(NotifyCollectionChangedAction.Move, (object)moved, newIndex, oldIndex));
    }

    protected override void InsertItem(int index, T item)
    {
        CheckReentrancy();
        base.InsertItem(index, item);
        Changed(true, new(NotifyCollectionChangedAction.Add, (object)item, index));
    }

    protected override void SetItem(int index, T item)
    {
        CheckReentrancy();
        T old = this[index];
        base.SetItem(index, item);
        Changed(false, new(NotifyCollectionChangedAction.Replace, (object)item, (object)old, index));
    }

    protected override void RemoveItem(int index)
    {
        CheckReentrancy();
        T old = this[index];
        base.RemoveItem(index);
        Changed(true, new(NotifyCollectionChangedAction.Remove, (object)old, index));
    }

    protected override void ClearItems()
    {
        CheckReentrancy();
        base.ClearItems();
        Changed(true, new(NotifyCollectionChangedAction.Reset));
    }

    protected virtual void OnPropertyChanged(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e);

    protected virtual void OnCollectionChanged(NotifyCollectionChangedEventArgs e)
    {
        handlersRunning++;
        try
        {
            CollectionChanged?.Invoke(this, e);
        }
        finally
        {
            handlersRunning--;
        }
    }

    // A lone handler may change the collection; with more, the others would hear of the changes out of order.
    protected void CheckReentrancy()
    {
        if (handlersRunning > 0 && CollectionChanged?.GetInvocationList().Length > 1)
        {
            throw new InvalidOperationException("Cannot change ObservableCollection during a CollectionChanged event.");
        }
    }

    private void Changed(bool countChanged, NotifyCollectionChangedEventArgs change)
    {
        if (countChanged) OnPropertyChanged(new PropertyChangedEventArgs("Count"));
        OnPropertyChanged(new PropertyChangedEventArgs("Item[]"));
        OnCollectionChanged(change);
    }
}

// It listens to the collection that it wraps, which therefore keeps it alive.
public class ReadOnlyObservableCollection<T> : ReadOnlyCollection<T>, INotifyCollectionChanged, INotifyPropertyChanged
{
    public ReadOnlyObservableCollection(ObservableCollection<T> list) : base(list)
    {
        list.CollectionChanged += (_, e) => OnCollectionChanged(e);
        ((INotifyPropertyChanged)list).PropertyChanged += (_, e) => OnPropertyChanged(e);
    }

    protected virtual event NotifyCollectionChangedEventHandler CollectionChanged;
    protected virtual event PropertyChangedEventHandler PropertyChanged;

    event NotifyCollectionChangedEventHandler INotifyCollectionChanged.CollectionChanged
    {
        add => CollectionChanged += value;
        remove => CollectionChanged -= value;
    }

    event PropertyChangedEventHandler INotifyPropertyChanged.PropertyChanged
    {
        add => PropertyChanged += value;
        remove => PropertyChanged -= value;
    }

    protected virtual void OnCollectionChanged(NotifyCollectionChangedEventArgs args) =>
        CollectionChanged?.Invoke(this, args);
    protected virtual void OnPropertyChanged(PropertyChangedEventArgs args) => PropertyChanged?.Invoke(this, args);
}
