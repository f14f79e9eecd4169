using System.Runtime.CompilerServices;

namespace System.Buffers;

public interface IMemoryOwner<T> : IDisposable
{
    Memory<T> Memory { get; }
}

public abstract class MemoryPool<T> : IDisposable
{
    public static MemoryPool<T> Shared { get; } = new OfArrays();
    public abstract int MaxBufferSize { get; }
    public abstract IMemoryOwner<T> Rent(int minBufferSize = -1);
    protected abstract void Dispose(bool disposing);
    public void Dispose() => Dispose(true);

    private sealed class OfArrays : MemoryPool<T>
    {
        private const int DefaultBytes = 4096;

        public override int MaxBufferSize => Array.MaxLength;
        protected override void Dispose(bool disposing) { }

        public override IMemoryOwner<T> Rent(int minBufferSize = -1)
        {
            if (minBufferSize < -1) throw new ArgumentOutOfRangeException("minBufferSize");
            int length = minBufferSize == -1 ? 1 + (DefaultBytes - 1) / Unsafe.SizeOf<T>() : minBufferSize;
            return new Loan(ArrayPool<T>.Shared.Rent(length));
        }
    }

    [Called("IMemoryOwner")]
    private sealed class Loan : IMemoryOwner<T>
    {
        [Shown("Memory")] private T[] array;

        public Loan(T[] array) => this.array = array;

        public Memory<T> Memory => array ?? throw new ObjectDisposedException(
            "System.Buffers.ArrayMemoryPool`1+ArrayMemoryPoolBuffer[[" + typeof(T).FullName + "]]");

        public void Dispose()
        {
            if (array != null) ArrayPool<T>.Shared.Return(array);
            array = null;
        }
    }
}
