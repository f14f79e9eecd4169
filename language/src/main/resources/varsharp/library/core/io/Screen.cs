using System.Text;

namespace System;

// What Console does to a terminal. Where output is a file or a pipe, .NET too leaves no mark on it.
internal static class Screen
{
    public const ConsoleColor NoColor = (ConsoleColor)(-1);

    // The terminal's number for each of the dark colours. The bright ones follow, eight higher.
    private const string ColorNumbers = "04261537";

    public static ConsoleColor Foreground = NoColor;
    public static ConsoleColor Background = NoColor;
    public static int Width = 80;
    public static int Height = 24;
    public static int Left;
    public static int Top;
    public static string Title = "";
    public static bool CursorVisible = true;
    public static Encoding InputEncoding;
    public static Encoding OutputEncoding;

    public static void Paint(ref ConsoleColor layer, ConsoleColor color, int firstCode)
    {
        if (color != NoColor && (uint)color > (uint)ConsoleColor.White)
        {
            throw new ArgumentException(
                "The ConsoleColor enum value was not defined on that enum. Please use a defined color from the enum.");
        }
        layer = color;
        int code = color == NoColor ? 9 : ColorNumbers[(int)color % 8] - '0' + (int)color / 8 * 60;
        if (TakesColour()) Control(firstCode + code + "m");
    }

    public static void MoveTo(int left, int top)
    {
        const string outside = "The value must be greater than or equal to zero and less than the console's buffer "
            + "size in that dimension.";
        if (left < 0) throw new ArgumentOutOfRangeException("left", left, outside);
        if (top < 0) throw new ArgumentOutOfRangeException("top", top, outside);
        if (Console.IsOutputRedirected) return;
        (Left, Top) = (left, top);
        Control(top + 1 + ";" + (left + 1) + "H");
    }

    public static void Clear()
    {
        Control("2J");
        MoveTo(0, 0);
    }

    public static void Beep()
    {
        if (!Console.IsOutputRedirected) Console.Emit("\a");
    }

    // The streams are numbered as in a shell.
    public static extern bool IsTerminal(int stream);
    private static extern bool TakesColour();

    private static void Control(string command)
    {
        if (!Console.IsOutputRedirected) Console.Emit("\u001b[" + command);
    }
}

public enum ConsoleColor
{
    Black, DarkBlue, DarkGreen, DarkCyan, DarkRed, DarkMagenta, DarkYellow, Gray,
    DarkGray, Blue, Green, Cyan, Red, Magenta, Yellow, White
}

internal static class StandardWriters
{
    public static readonly TextWriter Out = new StandardWriter(Console.Emit);
    public static readonly TextWriter OriginalError = new StandardWriter(Console.EmitError);
    public static TextWriter Error = OriginalError;
}
