using System.Collections.Specialized;
using System.ComponentModel;

namespace System.Collections.ObjectModel
{
    public class Collection<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
    {
        public Collection() : this(new List<T>()) { }
        public Collection(IList<T> list) => Items = list ?? throw new ArgumentNullException("list");

        [Items] protected IList<T> Items { get; }
        public int Count => Items.Count;
        bool ICollection<T>.IsReadOnly => Items.IsReadOnly;

        public T this[int index]
        {
            get => Items[index];
            set
            {
                Require.Index(index, Count);
                SetItem(index, value);
            }
        }

        public void Add(T item) => InsertItem(Count, item);
        public void Clear() => ClearItems();

        public void Insert(int index, T item)
        {
            Require.Position(index, Count, "index");
            InsertItem(index, item);
        }

        public bool Remove(T item)
        {
            if (!Contains(item)) return false;
            RemoveItem(IndexOf(item));
            return true;
        }

        public void RemoveAt(int index)
        {
            Require.Index(index, Count);
            RemoveItem(index);
        }

        public bool Contains(T item) => Items.Contains(item);
        public int IndexOf(T item) => Items.IndexOf(item);
        public void CopyTo(T[] array, int index) => Items.CopyTo(array, index);
        public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();

        protected virtual void InsertItem(int index, T item) => Items.Insert(index, item);
        protected virtual void SetItem(int index, T item) => Items[index] = item;
        protected virtual void RemoveItem(int index) => Items.RemoveAt(index);
        protected virtual void ClearItems() => Items.Clear();
    }

    public class ObservableCollection<T> : Collection<T>, INotifyCollectionChanged, INotifyPropertyChanged
    {
        public ObservableCollection() { }
        public ObservableCollection(IEnumerable<T> collection) : base(new List<T>(collection)) { }

        public virtual event NotifyCollectionChangedEventHandler CollectionChanged;
        protected virtual event PropertyChangedEventHandler PropertyChanged;

        event PropertyChangedEventHandler INotifyPropertyChanged.PropertyChanged
        {
            add => PropertyChanged += value;
            remove => PropertyChanged -= value;
        }

        public void Move(int oldIndex, int newIndex)
        {
            T[] moved = { this[oldIndex] };
            base.RemoveItem(oldIndex);
            base.InsertItem(newIndex, moved[0]);
            Changed(NotifyCollectionChangedAction.Move, moved, oldIndex, moved, newIndex);
        }

        protected override void InsertItem(int index, T item)
        {
            base.InsertItem(index, item);
            Changed(NotifyCollectionChangedAction.Add, null, -1, new[] { item }, index);
        }

        protected override void SetItem(int index, T item)
        {
            T[] old = { this[index] };
            base.SetItem(index, item);
            Changed(NotifyCollectionChangedAction.Replace, old, index, new[] { item }, index);
        }

        protected override void RemoveItem(int index)
        {
            T[] old = { this[index] };
            base.RemoveItem(index);
            Changed(NotifyCollectionChangedAction.Remove, old, index, null, -1);
        }

        protected override void ClearItems()
        {
            base.ClearItems();
            Changed(NotifyCollectionChangedAction.Reset, null, -1, null, -1);
        }

        protected virtual void OnCollectionChanged(NotifyCollectionChangedEventArgs e) =>
            CollectionChanged?.Invoke(this, e);

        protected virtual void OnPropertyChanged(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e);

        private void Changed(NotifyCollectionChangedAction action, T[] old, int oldIndex, T[] added, int newIndex)
        {
            if (old == null || added == null) OnPropertyChanged(new PropertyChangedEventArgs("Count"));
            OnPropertyChanged(new PropertyChangedEventArgs("Item[]"));
            OnCollectionChanged(new NotifyCollectionChangedEventArgs(action)
            {
                OldItems = old, OldStartingIndex = oldIndex, NewItems = added, NewStartingIndex = newIndex
            });
        }
    }
}

namespace System.Collections.Specialized
{
    public enum NotifyCollectionChangedAction { Add, Remove, Replace, Move, Reset }

    public delegate void NotifyCollectionChangedEventHandler(object sender, NotifyCollectionChangedEventArgs e);

    public interface INotifyCollectionChanged
    {
        event NotifyCollectionChangedEventHandler CollectionChanged;
    }

    public class NotifyCollectionChangedEventArgs : EventArgs
    {
        public NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction action) => Action = action;

        public NotifyCollectionChangedAction Action { get; }
        public IList NewItems { get; internal set; }
        public IList OldItems { get; internal set; }
        public int NewStartingIndex { get; internal set; } = -1;
        public int OldStartingIndex { get; internal set; } = -1;
    }
}
