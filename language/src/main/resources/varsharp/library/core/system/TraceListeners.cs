using System.Collections;

namespace System.Diagnostics;

// What Trace and Debug share.
internal static class Tracing
{
    public static readonly TraceListenerCollection Listeners = new() { new DefaultTraceListener() };
    public static bool AutoFlush;
    private static int indentLevel;
    private static int indentSize = 4;

    public static int IndentLevel
    {
        get => indentLevel;
        set
        {
            indentLevel = Math.Max(value, 0);
            foreach (TraceListener listener in Listeners) listener.IndentLevel = indentLevel;
        }
    }

    public static int IndentSize
    {
        get => indentSize;
        set
        {
            indentSize = Math.Max(value, 0);
            foreach (TraceListener listener in Listeners) listener.IndentSize = indentSize;
        }
    }

    public static void Write(bool wanted, object value, string category)
    {
        if (wanted) Each(listener => listener.Write(value, category));
    }

    public static void WriteLine(bool wanted, object value, string category)
    {
        if (wanted) Each(listener => listener.WriteLine(value, category));
    }

    // A search counts the failure, and lets the program go on if the compiler would have left the assertion out.
    public static void Fail(string message, string detail)
    {
        if (!System.Threading.Scheduling.AssertionFailed(message)) Each(listener => listener.Fail(message, detail));
    }

    public static void Each(Action<TraceListener> action)
    {
        lock (Listeners)
        {
            foreach (TraceListener listener in Listeners)
            {
                action(listener);
                if (AutoFlush) listener.Flush();
            }
        }
    }
}

public abstract class TraceListener : IDisposable
{
    protected TraceListener(string name = null) => Name = name ?? "";

    public virtual string Name { get; set; }
    public int IndentLevel { get; set; }
    public int IndentSize { get; set; } = 4;
    protected bool NeedIndent { get; set; } = true;

    public abstract void Write(string message);
    public abstract void WriteLine(string message);
    public virtual void Write(object o, string category = null) => Write(Labelled(o, category));
    public virtual void WriteLine(object o, string category = null) => WriteLine(Labelled(o, category));
    public virtual void Fail(string message) => Fail(message, null);

    public virtual void Fail(string message, string detailMessage) =>
        WriteLine("Fail: " + message + (detailMessage == null ? "" : " " + detailMessage));

    public virtual void Flush() { }
    public virtual void Close() { }
    public void Dispose() => Dispose(true);
    protected virtual void Dispose(bool disposing) { }

    protected virtual void WriteIndent()
    {
        NeedIndent = false;
        Write(new string(' ', IndentLevel * IndentSize));
    }

    private static string Labelled(object value, string category) => (category == null ? "" : category + ": ") + value;
}

// Its text is for a debugger, and none is attached. A failed assertion ends the process.
public class DefaultTraceListener : TraceListener
{
    public DefaultTraceListener() : base("Default") { }

    public override void Write(string message) { }
    public override void WriteLine(string message) { }

    public override void Fail(string message, string detailMessage) => Environment.FailFast(
        "Assertion failed.\n" + message + (string.IsNullOrEmpty(detailMessage) ? "" : "\n" + detailMessage));
}

public class TextWriterTraceListener : TraceListener
{
    public TextWriterTraceListener() { }

    public TextWriterTraceListener(TextWriter writer, string name = null) : base(name) =>
        Writer = writer ?? throw new ArgumentNullException("writer");

    public TextWriterTraceListener(Stream stream, string name = null) : this(new StreamWriter(stream), name) { }

    public TextWriter Writer { get; set; }

    public override void Write(string message)
    {
        if (NeedIndent) WriteIndent();
        Writer?.Write(message);
    }

    public override void WriteLine(string message)
    {
        if (NeedIndent) WriteIndent();
        Writer?.WriteLine(message);
        NeedIndent = true;
    }

    public override void Flush() => Writer?.Flush();

    public override void Close()
    {
        Writer?.Close();
        Writer = null;
    }

    protected override void Dispose(bool disposing) => Close();
}

public class ConsoleTraceListener : TextWriterTraceListener
{
    public ConsoleTraceListener(bool useErrorStream = false) : base(useErrorStream ? Console.Error : Console.Out) { }

    // The console stays open.
    public override void Close() { }
}

public class TraceListenerCollection : IEnumerable
{
    private readonly List<TraceListener> listeners = new();

    internal TraceListenerCollection() { }

    public int Count => listeners.Count;
    public TraceListener this[int i] => listeners[i];
    public TraceListener this[string name] => listeners.Find(listener => listener.Name == name);

    public int Add(TraceListener listener)
    {
        Insert(Count, listener);
        return Count - 1;
    }

    public void Insert(int index, TraceListener listener)
    {
        Require.NotNull(listener, "listener");
        listener.IndentLevel = Tracing.IndentLevel;
        listeners.Insert(index, listener);
    }

    public void AddRange(TraceListener[] value) => Array.ForEach(value, listener => Add(listener));
    public bool Contains(TraceListener listener) => listeners.Contains(listener);
    public int IndexOf(TraceListener listener) => listeners.IndexOf(listener);
    public void Remove(TraceListener listener) => listeners.Remove(listener);
    public void Remove(string name) => Remove(this[name]);
    public void RemoveAt(int index) => listeners.RemoveAt(index);
    public void Clear() => listeners.Clear();
    public IEnumerator GetEnumerator() => listeners.GetEnumerator();
}
