using System.IO;
using System.Text;

namespace System;

public static class Console
{
    // Null while the standard stream is in use, so that a plain program loads no reader or writer.
    private static TextWriter redirectedOut;
    private static TextReader redirectedIn;

    public static TextWriter Out => redirectedOut ?? StandardWriters.Out;
    public static TextWriter Error => StandardWriters.Error;
    public static TextReader In => redirectedIn ?? StandardReader.Instance;
    public static void SetOut(TextWriter newOut) =>
        redirectedOut = TextWriter.Synchronized(newOut ?? throw new ArgumentNullException("newOut"));
    public static void SetIn(TextReader newIn) => redirectedIn = newIn ?? throw new ArgumentNullException("newIn");

    public static void SetError(TextWriter newError) =>
        StandardWriters.Error = TextWriter.Synchronized(newError ?? throw new ArgumentNullException("newError"));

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

    public static void WriteLine()
    {
        if (redirectedOut != null) redirectedOut.WriteLine();
        else Emit("\n");
    }

    private static void Line(string text)
    {
        if (redirectedOut != null) redirectedOut.WriteAndEndLine(text);
        else Emit(text + "\n");
    }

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
    public static void Write(ReadOnlySpan<char> value) => Write(value.ToString());
    public static void Write(char[] buffer) => Write(new string(buffer));
    public static void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));
    public static void Write(string format, object arg0) => Write(string.Format(format, arg0));
    public static void Write(string format, object arg0, object arg1) => Write(string.Format(format, arg0, arg1));

    public static void Write(string format, object arg0, object arg1, object arg2) =>
        Write(string.Format(format, arg0, arg1, arg2));

    public static void Write(string format, params object[] arg) => Write(string.Format(format, arg ?? new object[2]));

    public static void WriteLine(bool value) => Line(value.ToString());
    public static void WriteLine(char value) => Line(value.ToString());
    public static void WriteLine(int value) => Line(value.ToString());
    public static void WriteLine(uint value) => Line(value.ToString());
    public static void WriteLine(long value) => Line(value.ToString());
    public static void WriteLine(ulong value) => Line(value.ToString());
    public static void WriteLine(float value) => Line(value.ToString());
    public static void WriteLine(double value) => Line(value.ToString());
    public static void WriteLine(decimal value) => Line(value.ToString());
    public static void WriteLine(object value) => WriteLine(CompositeFormat.Value(value, null, null));
    public static void WriteLine(ReadOnlySpan<char> value) => Line(value.ToString());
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
    public static ConsoleKeyInfo ReadKey(bool intercept = false) => Keyboard.Next();

    public static bool IsInputRedirected => !Screen.IsTerminal(0);
    public static bool IsOutputRedirected => !Screen.IsTerminal(1);
    public static bool IsErrorRedirected => !Screen.IsTerminal(2);

    public static Encoding InputEncoding
    {
        get => Screen.InputEncoding ?? Encoding.Default;
        set => Screen.InputEncoding = value;
    }

    public static Encoding OutputEncoding
    {
        get => Screen.OutputEncoding ?? Encoding.Default;
        set => Screen.OutputEncoding = value;
    }

    public static ConsoleColor ForegroundColor
    {
        get => Screen.Foreground;
        set => Screen.Paint(ref Screen.Foreground, value, 30);
    }

    public static ConsoleColor BackgroundColor
    {
        get => Screen.Background;
        set => Screen.Paint(ref Screen.Background, value, 40);
    }

    public static string Title { get => Screen.Title; set => Screen.Title = value; }
    public static bool CursorVisible { get => Screen.CursorVisible; set => Screen.CursorVisible = value; }
    public static int CursorLeft { get => Screen.Left; set => Screen.MoveTo(value, Screen.Top); }
    public static int CursorTop { get => Screen.Top; set => Screen.MoveTo(Screen.Left, value); }
    public static int WindowWidth { get => Screen.Width; set => Screen.Width = value; }
    public static int WindowHeight { get => Screen.Height; set => Screen.Height = value; }
    public static int BufferWidth { get => Screen.Width; set => Screen.Width = value; }
    public static int BufferHeight { get => Screen.Height; set => Screen.Height = value; }
    public static int LargestWindowWidth => Screen.Width;
    public static int LargestWindowHeight => Screen.Height;
    public static void SetWindowSize(int width, int height) => (Screen.Width, Screen.Height) = (width, height);
    public static void SetBufferSize(int width, int height) => SetWindowSize(width, height);
    public static (int Left, int Top) GetCursorPosition() => (Screen.Left, Screen.Top);
    public static void SetCursorPosition(int left, int top) => Screen.MoveTo(left, top);
    public static void ResetColor() => ForegroundColor = BackgroundColor = Screen.NoColor;
    public static void Clear() => Screen.Clear();
    public static void Beep(int frequency = 800, int duration = 200) => Screen.Beep();

    public static Stream OpenStandardInput(int bufferSize = 0) => new StandardStream(StandardReader.Instance, null);
    public static Stream OpenStandardOutput(int bufferSize = 0) => new StandardStream(null, StandardWriters.Out);
    public static Stream OpenStandardError(int bufferSize = 0) =>
        new StandardStream(null, StandardWriters.OriginalError);

    internal static extern void Emit(string text);
    internal static extern void EmitError(string text);
    internal static extern string TakeLine();
    internal static extern int TakeChar();
}
