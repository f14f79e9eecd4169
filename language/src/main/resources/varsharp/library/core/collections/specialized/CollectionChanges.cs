namespace System.Collections.Specialized;

public enum NotifyCollectionChangedAction { Add, Remove, Replace, Move, Reset }

public delegate void NotifyCollectionChangedEventHandler(object sender, NotifyCollectionChangedEventArgs e);

public interface INotifyCollectionChanged
{
    event NotifyCollectionChangedEventHandler CollectionChanged;
}

public class NotifyCollectionChangedEventArgs : EventArgs
{
    public NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction action) => Action = action;

    public NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction action, object changedItem, int index = -1)
        : this(action, new[] { changedItem }, index) { }

    public NotifyCollectionChangedEventArgs(
        NotifyCollectionChangedAction action, IList changedItems, int startingIndex = -1)
        : this(action)
    {
        if (action == NotifyCollectionChangedAction.Add) (NewItems, NewStartingIndex) = (changedItems, startingIndex);
        if (action == NotifyCollectionChangedAction.Remove)
        {
            (OldItems, OldStartingIndex) = (changedItems, startingIndex);
        }
    }

    public NotifyCollectionChangedEventArgs(
        NotifyCollectionChangedAction action, object newItem, object oldItem, int index = -1) : this(action)
    {
        NewItems = new[] { newItem };
        OldItems = new[] { oldItem };
        NewStartingIndex = OldStartingIndex = index;
    }

    public NotifyCollectionChangedEventArgs(
        NotifyCollectionChangedAction action, object changedItem, int index, int oldIndex)
        : this(action, changedItem, changedItem, index) => OldStartingIndex = oldIndex;

    public NotifyCollectionChangedAction Action { get; }
    public IList NewItems { get; }
    public IList OldItems { get; }
    public int NewStartingIndex { get; } = -1;
    public int OldStartingIndex { get; } = -1;
}
