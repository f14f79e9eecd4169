using System.Text;

namespace System.IO;

// Which of these methods calls which is as in .NET, since a derived class overrides some and inherits the rest.
public abstract class TextWriter : IDisposable, IAsyncDisposable
{
    private readonly IFormatProvider formatProvider;
    private string newLine = "\n";

    protected TextWriter(IFormatProvider formatProvider = null) => this.formatProvider = formatProvider;

    public static TextWriter Null => NullWriter.Instance;
    public static TextWriter Synchronized(TextWriter writer) =>
        writer is SyncTextWriter or StandardWriter ? writer : new SyncTextWriter(writer);

    public abstract Encoding Encoding { get; }
    public virtual IFormatProvider FormatProvider => formatProvider ?? Globalization.CultureInfo.CurrentCulture;
    public virtual string NewLine { get => newLine; set => newLine = value ?? "\n"; }

    public virtual void Write(char value) { }
    public virtual void Write(string value) => Write(value?.ToCharArray());
    public virtual void Write(ReadOnlySpan<char> buffer) => Write(buffer.ToArray());

    public virtual void Write(char[] buffer)
    {
        if (buffer != null) Write(buffer, 0, buffer.Length);
    }

    public virtual void Write(char[] buffer, int index, int count)
    {
        Require.NotNull(buffer, "buffer");
        Require.Range(index, count, buffer.Length);
        for (int i = 0; i < count; i++) Write(buffer[index + i]);
    }

    public virtual void Write(bool value) => Write(value.ToString());
    public virtual void Write(int value) => Write(Text(value));
    public virtual void Write(uint value) => Write(Text(value));
    public virtual void Write(long value) => Write(Text(value));
    public virtual void Write(ulong value) => Write(Text(value));
    public virtual void Write(float value) => Write(Text(value));
    public virtual void Write(double value) => Write(Text(value));
    public virtual void Write(decimal value) => Write(Text(value));
    public virtual void Write(object value) => Write(Text(value));
    public virtual void Write(string format, params object[] arg) => Write(string.Format(formatProvider, format, arg));
    public virtual void Write(string format, object arg0) => Write(string.Format(formatProvider, format, arg0));

    public virtual void WriteLine() => Write(newLine.ToCharArray());

    public virtual void WriteLine(string value)
    {
        if (value != null) Write(value);
        Write(newLine);
    }

    public virtual void WriteLine(bool value) => WriteAndEndLine(value.ToString());
    public virtual void WriteLine(char value) => WriteLine(new[] { value });
    public virtual void WriteLine(int value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(uint value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(long value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(ulong value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(float value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(double value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(decimal value) => WriteAndEndLine(Text(value));
    public virtual void WriteLine(object value) => WriteLine(Text(value));
    public virtual void WriteLine(ReadOnlySpan<char> buffer) => WriteLine(buffer.ToArray());
    public virtual void WriteLine(char[] buffer, int index, int count) => WriteLine(Array.Slice(buffer, index, count));
    public virtual void WriteLine(string format, params object[] arg) =>
        WriteLine(string.Format(formatProvider, format, arg));
    public virtual void WriteLine(string format, object arg0) => WriteLine(string.Format(formatProvider, format, arg0));

    public virtual void WriteLine(char[] buffer)
    {
        Write(buffer);
        WriteLine();
    }

    public virtual void Flush() { }
    public virtual void Close() => Dispose();
    public void Dispose() => Dispose(true);
    protected virtual void Dispose(bool disposing) { }

    public virtual ValueTask DisposeAsync() => new(AtOnce.Run(Dispose, default));
    public virtual Task WriteAsync(char value) => AtOnce.Run(() => Write(value), default);
    public virtual Task WriteAsync(string value) => AtOnce.Run(() => Write(value), default);
    public virtual Task WriteLineAsync() => AtOnce.Run(WriteLine, default);
    public virtual Task WriteLineAsync(string value) => AtOnce.Run(() => WriteLine(value), default);
    public virtual Task FlushAsync() => AtOnce.Run(Flush, default);

    internal virtual void WriteAndEndLine(string text)
    {
        Write(text);
        WriteLine();
    }

    internal static Exception Closed(string name) =>
        new ObjectDisposedException(name, "Cannot write to a closed TextWriter.");

    private string Text(object value) =>
        value is IFormattable formattable ? formattable.ToString(null, formatProvider) : value?.ToString() ?? "";
}

internal sealed class NullWriter : TextWriter
{
    public static readonly TextWriter Instance = new NullWriter();

    public override Encoding Encoding => Encoding.Unicode;
}

// Standard output or error. Each call's text goes in one piece, so that lines from different threads do not mix.
internal sealed class StandardWriter : TextWriter
{
    private readonly Action<string> emit;

    public StandardWriter(Action<string> emit) => this.emit = emit;

    public override Encoding Encoding => Console.OutputEncoding;

    public override string NewLine
    {
        get => base.NewLine;
        set
        {
            base.NewLine = value;
            // Console goes round its writer until it is given one.
            if (Console.Out == this) Console.SetOut(this);
        }
    }

    public override void Write(char value) => emit(value.ToString());
    public override void Write(string value) => emit(value ?? "");
    public override void Write(char[] buffer, int index, int count) => emit(new string(buffer, index, count));
    public override void WriteLine(string value) => emit(value + NewLine);
    public override void WriteLine(char[] buffer) => WriteLine(new string(buffer));
    internal override void WriteAndEndLine(string text) => WriteLine(text);
}

// What Console puts round a writer that it is given, so that threads can share it.
internal sealed class SyncTextWriter : TextWriter
{
    private readonly TextWriter inner;

    public SyncTextWriter(TextWriter inner) => this.inner = inner ?? throw new ArgumentNullException("writer");

    public override Encoding Encoding => inner.Encoding;
    public override string NewLine { get => inner.NewLine; set => Locked(() => inner.NewLine = value); }
    public override void Write(char value) => Locked(() => inner.Write(value));
    public override void Write(string value) => Locked(() => inner.Write(value));
    public override void Write(char[] buffer, int index, int count) => Locked(() => inner.Write(buffer, index, count));
    public override void WriteLine() => Locked(inner.WriteLine);
    public override void WriteLine(string value) => Locked(() => inner.WriteLine(value));
    public override void WriteLine(char[] buffer) => Locked(() => inner.WriteLine(buffer));
    public override void Flush() => Locked(inner.Flush);
    protected override void Dispose(bool disposing) => Locked(inner.Dispose);
    internal override void WriteAndEndLine(string text) => Locked(() => inner.WriteAndEndLine(text));

    private void Locked(Action write)
    {
        lock (this) write();
    }
}
