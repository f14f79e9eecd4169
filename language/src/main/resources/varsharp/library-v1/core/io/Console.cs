using System.IO;
using System.Text;

namespace System;

public static class Console
{
    // Null while the standard stream is in use, so that a plain program loads no reader or writer.
    private static TextWriter redirectedOut;
    private static TextReader redirectedIn;

    public static TextWriter Out => redirectedOut ?? ConsoleState.StandardOut;
    public static TextWriter Error => ConsoleState.Error;
    public static TextReader In => redirectedIn ?? StandardReader.Instance;
    public static void SetOut(TextWriter newOut) => redirectedOut = newOut ?? throw new ArgumentNullException("newOut");
    public static void SetIn(TextReader newIn) => redirectedIn = newIn ?? throw new ArgumentNullException("newIn");

    public static void SetError(TextWriter newError) =>
        ConsoleState.Error = newError ?? throw new ArgumentNullException("newError");

    public static void Write(string value)
    {
        if (redirectedOut != null) redirectedOut.Write(value);
        else if ((object)value != null) Emit(value);
    }

    public static void WriteLine(string value)
    {
        if (redirectedOut != null) redirectedOut.WriteLine(value);
        else Emit(value + "\n");
    }

    public static void WriteLine() => WriteLine("");

    public static void Write(bool value) => Write(value.ToString());
    public static void Write(char value) => Write(value.ToString());
    public static void Write(int value) => Write(value.ToString());
    public static void Write(uint value) => Write(value.ToString());
    public static void Write(long value) => Write(value.ToString());
    public static void Write(ulong value) => Write(value.ToString());
    public static void Write(float value) => Write(value.ToString());
    public static void Write(double value) => Write(value.ToString());
    public static void Write(decimal value) => Write(value.ToString());
    public static void Write(object value) => Write(CompositeFormat.Value(value, null, null));
    public static void Write(char[] buffer) => Write(new string(buffer));
    public static void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));
    public static void Write(string format, object arg0) => Write(string.Format(format, arg0));
    public static void Write(string format, object arg0, object arg1) => Write(string.Format(format, arg0, arg1));

    public static void Write(string format, object arg0, object arg1, object arg2) =>
        Write(string.Format(format, arg0, arg1, arg2));

    public static void Write(string format, params object[] arg) => Write(string.Format(format, arg ?? new object[2]));

    public static void WriteLine(bool value) => WriteLine(value.ToString());
    public static void WriteLine(char value) => WriteLine(value.ToString());
    public static void WriteLine(int value) => WriteLine(value.ToString());
    public static void WriteLine(uint value) => WriteLine(value.ToString());
    public static void WriteLine(long value) => WriteLine(value.ToString());
    public static void WriteLine(ulong value) => WriteLine(value.ToString());
    public static void WriteLine(float value) => WriteLine(value.ToString());
    public static void WriteLine(double value) => WriteLine(value.ToString());
    public static void WriteLine(decimal value) => WriteLine(value.ToString());
    public static void WriteLine(object value) => WriteLine(CompositeFormat.Value(value, null, null));
    public static void WriteLine(char[] buffer) => WriteLine(new string(buffer));
    public static void WriteLine(char[] buffer, int index, int count) => WriteLine(new string(buffer, index, count));
    public static void WriteLine(string format, object arg0) => WriteLine(string.Format(format, arg0));

    public static void WriteLine(string format, object arg0, object arg1) =>
        WriteLine(string.Format(format, arg0, arg1));

    public static void WriteLine(string format, object arg0, object arg1, object arg2) =>
        WriteLine(string.Format(format, arg0, arg1, arg2));

    public static void WriteLine(string format, params object[] arg) =>
        WriteLine(string.Format(format, arg ?? new object[2]));

    public static string ReadLine() => In.ReadLine();
    public static int Read() => In.Read();

    // Takes the next character of the input, and Enter at its end: there is no keyboard to ask.
    public static ConsoleKeyInfo ReadKey(bool intercept = false) => ConsoleKeyInfo.Of(Read());

    // The rest acts on a terminal. Output here is a stream, on which .NET too leaves no mark.
    public static ConsoleColor ForegroundColor
    {
        get => ConsoleState.Foreground;
        set => ConsoleState.Foreground = value;
    }

    public static ConsoleColor BackgroundColor
    {
        get => ConsoleState.Background;
        set => ConsoleState.Background = value;
    }

    public static Encoding OutputEncoding { get => Encoding.UTF8; set { } }
    public static Encoding InputEncoding { get => Encoding.UTF8; set { } }
    public static string Title { get => ""; set { } }
    public static bool CursorVisible { get => true; set { } }
    public static bool IsInputRedirected => true;
    public static bool IsOutputRedirected => true;
    public static int WindowWidth { get => 80; set { } }
    public static int WindowHeight { get => 24; set { } }
    public static void SetWindowSize(int width, int height) { }
    public static void ResetColor() => ForegroundColor = BackgroundColor = ConsoleState.NoColor;
    public static void SetCursorPosition(int left, int top) { }
    public static int CursorLeft { get => 0; set { } }
    public static int CursorTop { get => 0; set { } }
    public static int BufferWidth { get => WindowWidth; set { } }
    public static int BufferHeight { get => WindowHeight; set { } }
    public static void SetBufferSize(int width, int height) { }
    public static void Clear() { }
    public static void Beep(int frequency = 800, int duration = 200) { }

    public static Stream OpenStandardInput(int bufferSize = 0) => new StandardStream(StandardReader.Instance, null);
    public static Stream OpenStandardOutput(int bufferSize = 0) => new StandardStream(null, ConsoleState.StandardOut);

    internal static extern void Emit(string text);
    internal static extern void EmitError(string text);
    internal static extern string TakeLine();
    internal static extern int TakeChar();
}
