using System.Runtime.CompilerServices;

namespace System;

public static partial class MemoryExtensions
{
    public static bool TryWrite(
        this Span<char> destination,
        [InterpolatedStringHandlerArgument("destination")] ref TryWriteInterpolatedStringHandler handler,
        out int charsWritten) => handler.Finish(out charsWritten);

    public static bool TryWrite(
        this Span<char> destination,
        IFormatProvider provider,
        [InterpolatedStringHandlerArgument("destination", "provider")] ref TryWriteInterpolatedStringHandler handler,
        out int charsWritten) => handler.Finish(out charsWritten);

    // Once a part does not fit, the holes after it are not evaluated.
    [InterpolatedStringHandler]
    public ref struct TryWriteInterpolatedStringHandler
    {
        private readonly Span<char> destination;
        private readonly IFormatProvider provider;
        private int written;
        private bool fits;

        public TryWriteInterpolatedStringHandler(
            int literalLength, int formattedCount, Span<char> destination, out bool shouldAppend)
            : this(literalLength, formattedCount, destination, null, out shouldAppend) { }

        public TryWriteInterpolatedStringHandler(
            int literalLength, int formattedCount, Span<char> destination, IFormatProvider provider, out bool shouldAppend)
        {
            this.destination = destination;
            this.provider = provider;
            written = 0;
            fits = shouldAppend = literalLength <= destination.Length;
        }

        public bool AppendLiteral(string value)
        {
            fits = value.TryCopyTo(destination[written..]);
            if (fits) written += value.Length;
            return fits;
        }

        public bool AppendFormatted<T>(T value, int alignment = 0, string format = null) =>
            AppendLiteral(CompositeFormat.Align(CompositeFormat.Hole(value, format, provider), alignment));

        public bool AppendFormatted(string value, int alignment = 0, string format = null) =>
            AppendFormatted<string>(value, alignment, format);

        public bool AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string format = null) =>
            AppendFormatted<string>(value.ToString(), alignment, format);

        internal bool Finish(out int charsWritten)
        {
            charsWritten = fits ? written : 0;
            return fits;
        }
    }
}
