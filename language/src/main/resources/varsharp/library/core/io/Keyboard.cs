namespace System;

// There is no keyboard to ask, so a key is the next character of standard input.
internal static class Keyboard
{
    private const int MostPauses = 20;

    private static int readsPastEnd;

    // At the end of the input the key is Enter, which gets a program past "press any key". One that goes on asking is
    // waiting for some other key: it gets .NET's exception for a missing console, and is stopped if it ignores that.
    public static ConsoleKeyInfo Next()
    {
        int input = Console.Read();
        if (input < 0 && ++readsPastEnd > 2 * MostPauses)
        {
            Stop("the program keeps calling Console.ReadKey after the end of its input");
        }
        if (readsPastEnd > MostPauses)
        {
            throw new InvalidOperationException("Cannot read keys when either application does not have a console or "
                + "when console input has been redirected. Try Console.Read.");
        }
        char typed = input < 0 || input == '\n' ? '\r' : (char)input;
        return new ConsoleKeyInfo(typed, KeyOf(typed), char.IsAsciiLetterUpper(typed), false, false);
    }

    private static extern void Stop(string reason);

    private static ConsoleKey KeyOf(char typed) => typed switch
    {
        '\b' or '\t' or '\r' or '\u001b' or ' ' => (ConsoleKey)typed,
        '\u007f' => ConsoleKey.Backspace,
        '*' => ConsoleKey.Multiply,
        '+' => ConsoleKey.Add,
        '-' => ConsoleKey.Subtract,
        '/' => ConsoleKey.Divide,
        ',' => ConsoleKey.OemComma,
        '.' => ConsoleKey.OemPeriod,
        _ => char.IsAsciiLetterOrDigit(typed) ? (ConsoleKey)char.ToUpperInvariant(typed) : ConsoleKey.None
    };
}

public enum ConsoleKey
{
    None, Backspace = 8, Tab, Clear = 12, Enter, Pause = 19, Escape = 27, Spacebar = 32, PageUp, PageDown, End, Home,
    LeftArrow, UpArrow, RightArrow, DownArrow, Insert = 45, Delete, D0 = 48, D1, D2, D3, D4, D5, D6, D7, D8, D9,
    A = 65, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    NumPad0 = 96, NumPad1, NumPad2, NumPad3, NumPad4, NumPad5, NumPad6, NumPad7, NumPad8, NumPad9,
    Multiply, Add, Separator, Subtract, Decimal, Divide, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,
    OemPlus = 187, OemComma, OemMinus, OemPeriod
}

[Flags]
public enum ConsoleModifiers { None, Alt, Shift, Control = 4 }

public readonly struct ConsoleKeyInfo : IEquatable<ConsoleKeyInfo>
{
    public ConsoleKeyInfo(char keyChar, ConsoleKey key, bool shift, bool alt, bool control)
    {
        KeyChar = keyChar;
        Key = key;
        Modifiers = (shift ? ConsoleModifiers.Shift : 0) | (alt ? ConsoleModifiers.Alt : 0)
            | (control ? ConsoleModifiers.Control : 0);
    }

    public char KeyChar { get; }
    public ConsoleKey Key { get; }
    public ConsoleModifiers Modifiers { get; }

    public bool Equals(ConsoleKeyInfo obj) => KeyChar == obj.KeyChar && Key == obj.Key && Modifiers == obj.Modifiers;
    public static bool operator ==(ConsoleKeyInfo a, ConsoleKeyInfo b) => a.Equals(b);
    public static bool operator !=(ConsoleKeyInfo a, ConsoleKeyInfo b) => !a.Equals(b);
}
