using System.IO;

namespace System;

// The parts of Console that most programs never need.
internal static class ConsoleState
{
    public const ConsoleColor NoColor = (ConsoleColor)(-1);

    public static readonly TextWriter StandardOut = new CallbackWriter(Console.Emit);
    public static TextWriter Error = new CallbackWriter(Console.EmitError);
    public static ConsoleColor Foreground = NoColor;
    public static ConsoleColor Background = NoColor;
}

public enum ConsoleColor
{
    Black, DarkBlue, DarkGreen, DarkCyan, DarkRed, DarkMagenta, DarkYellow, Gray,
    DarkGray, Blue, Green, Cyan, Red, Magenta, Yellow, White
}

public enum ConsoleKey
{
    Backspace = 8, Tab = 9, Enter = 13, Escape = 27, Spacebar = 32, PageUp, PageDown, End, Home,
    LeftArrow, UpArrow, RightArrow, DownArrow, Insert = 45, Delete,
    D0 = 48, D1, D2, D3, D4, D5, D6, D7, D8, D9,
    A = 65, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    NumPad0 = 96, NumPad1, NumPad2, NumPad3, NumPad4, NumPad5, NumPad6, NumPad7, NumPad8, NumPad9,
    Multiply, Add, Separator, Subtract, Decimal, Divide, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12
}

public readonly struct ConsoleKeyInfo
{
    private ConsoleKeyInfo(char keyChar) => KeyChar = keyChar;

    internal static ConsoleKeyInfo Of(int input) => new ConsoleKeyInfo(input < 0 || input == '\n' ? '\r' : (char)input);

    public char KeyChar { get; }

    public ConsoleKey Key =>
        KeyChar <= ' ' || char.IsAsciiLetterOrDigit(KeyChar) ? (ConsoleKey)char.ToUpper(KeyChar) : 0;
}
