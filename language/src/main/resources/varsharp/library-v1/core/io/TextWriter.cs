using System.Text;

namespace System.IO;

public abstract class TextWriter : IDisposable, IAsyncDisposable
{
    public static readonly TextWriter Null = new CallbackWriter(text => { });

    public abstract Encoding Encoding { get; }
    public virtual string NewLine { get; set; } = "\n";

    public virtual void Write(char value) { }

    public virtual void Write(string value)
    {
        foreach (char c in value ?? "") Write(c);
    }

    public virtual void WriteLine() => Write(NewLine);

    public virtual void WriteLine(string value)
    {
        if (value != null) Write(value);
        WriteLine();
    }

    public virtual void Write(bool value) => Write(value.ToString());
    public virtual void Write(int value) => Write(value.ToString());
    public virtual void Write(uint value) => Write(value.ToString());
    public virtual void Write(long value) => Write(value.ToString());
    public virtual void Write(ulong value) => Write(value.ToString());
    public virtual void Write(float value) => Write(value.ToString());
    public virtual void Write(double value) => Write(value.ToString());
    public virtual void Write(decimal value) => Write(value.ToString());
    public virtual void Write(object value) => Write(CompositeFormat.Value(value, null, null));
    public virtual void Write(char[] buffer) => Write(new string(buffer));
    public virtual void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));
    public virtual void Write(string format, params object[] arg) => Write(string.Format(format, arg));

    public virtual void WriteLine(bool value) => WriteLine(value.ToString());
    public virtual void WriteLine(char value) => WriteLine(value.ToString());
    public virtual void WriteLine(int value) => WriteLine(value.ToString());
    public virtual void WriteLine(uint value) => WriteLine(value.ToString());
    public virtual void WriteLine(long value) => WriteLine(value.ToString());
    public virtual void WriteLine(ulong value) => WriteLine(value.ToString());
    public virtual void WriteLine(float value) => WriteLine(value.ToString());
    public virtual void WriteLine(double value) => WriteLine(value.ToString());
    public virtual void WriteLine(decimal value) => WriteLine(value.ToString());
    public virtual void WriteLine(object value) => WriteLine(CompositeFormat.Value(value, null, null));
    public virtual void WriteLine(char[] buffer) => WriteLine(new string(buffer));
    public virtual void WriteLine(char[] buffer, int index, int count) => WriteLine(new string(buffer, index, count));
    public virtual void WriteLine(string format, params object[] arg) => WriteLine(string.Format(format, arg));

    public virtual void Flush() { }
    public virtual void Close() => Dispose();
    public void Dispose() => Dispose(true);
    protected virtual void Dispose(bool disposing) { }

    public virtual ValueTask DisposeAsync()
    {
        Dispose();
        return default(ValueTask);
    }

    public virtual Task WriteAsync(string value) => Done(() => Write(value));
    public virtual Task WriteLineAsync() => Done(WriteLine);
    public virtual Task WriteLineAsync(string value) => Done(() => WriteLine(value));
    public virtual Task FlushAsync() => Done(Flush);

    private static Task Done(Action write)
    {
        write();
        return Task.CompletedTask;
    }

    internal static Exception Closed() => new ObjectDisposedException(null, "Cannot write to a closed TextWriter.");
}

// Hands each call's text over in one piece, so that lines from different threads do not mix.
internal sealed class CallbackWriter : TextWriter
{
    private readonly Action<string> emit;

    public CallbackWriter(Action<string> emit) => this.emit = emit;

    public override Encoding Encoding => Encoding.UTF8;
    public override void Write(char value) => emit(value.ToString());
    public override void Write(string value) => emit(value ?? "");
    public override void WriteLine(string value) => emit(value + NewLine);
}

public class StringWriter : TextWriter
{
    private readonly StringBuilder text;
    private bool closed;

    public StringWriter(IFormatProvider formatProvider = null) : this(new StringBuilder()) { }
    public StringWriter(StringBuilder sb) => text = sb;

    public override Encoding Encoding => Encoding.Unicode;
    public virtual StringBuilder GetStringBuilder() => text;
    public override void Write(char value) => Open.Append(value);
    public override void Write(string value) => Open.Append(value);
    public override string ToString() => text.ToString();
    protected override void Dispose(bool disposing) => closed = true;

    private StringBuilder Open => closed ? throw Closed() : text;
}
