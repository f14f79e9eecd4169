namespace System.Threading
{
    public sealed class AsyncLocal<T>
    {
        public T Value
        {
            get => AmbientValues.Find(this) is T value ? value : default(T);
            set => AmbientValues.Set(this, value);
        }
    }
}
