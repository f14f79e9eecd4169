namespace System
{
    public interface IProgress<in T>
    {
        void Report(T value);
    }

    // A console program has no synchronization context, so handlers run on the pool.
    public class Progress<T> : IProgress<T>
    {
        private readonly Action<T> handler;

        public Progress() { }

        public Progress(Action<T> handler) { this.handler = handler ?? throw new ArgumentNullException("handler"); }

        public event EventHandler<T> ProgressChanged;

        void IProgress<T>.Report(T value) => OnReport(value);

        protected virtual void OnReport(T value)
        {
            ThreadPool.Queue(() =>
            {
                handler?.Invoke(value);
                ProgressChanged?.Invoke(this, value);
            }, 0);
        }
    }
}
