namespace System.Threading
{
    public sealed class AsyncLocal<T>
    {
        public T Value
        {
            get => AmbientValues.Find(AmbientValues.Current, this) is T value ? value : default(T);
            set => AmbientValues.Set(this, value);
        }
    }
}
