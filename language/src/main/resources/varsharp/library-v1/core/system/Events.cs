namespace System
{
    public class EventArgs
    {
        public static readonly EventArgs Empty = new EventArgs();
    }

    public delegate void EventHandler(object sender, EventArgs e);
    public delegate void EventHandler<TEventArgs>(object sender, TEventArgs e);
}

namespace System.ComponentModel
{
    public interface INotifyPropertyChanged
    {
        event PropertyChangedEventHandler PropertyChanged;
    }

    public delegate void PropertyChangedEventHandler(object sender, PropertyChangedEventArgs e);

    public class PropertyChangedEventArgs : EventArgs
    {
        public PropertyChangedEventArgs(string propertyName) => PropertyName = propertyName;

        public virtual string PropertyName { get; }
    }

    public class CancelEventArgs : EventArgs
    {
        public CancelEventArgs(bool cancel = false) => Cancel = cancel;

        public bool Cancel { get; set; }
    }
}
