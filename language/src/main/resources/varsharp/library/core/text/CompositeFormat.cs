using System.Text;

namespace System;

// Fills the {index,alignment:format} holes of a format string.
internal sealed class CompositeFormat
{
    private const int NumberLimit = 1000000;
    private const string Premature = "Format item ends prematurely.";

    private readonly IFormatProvider provider;
    private readonly string format;
    private readonly object[] args;
    private int at;
    private int argumentsNeeded;

    private CompositeFormat(IFormatProvider provider, string format, object[] args)
    {
        this.provider = provider;
        this.format = format;
        this.args = args;
    }

    public static string Format(IFormatProvider provider, string format, object[] args)
    {
        Require.NotNull(format, "format");
        Require.NotNull(args, "args");
        return new CompositeFormat(provider, format, args).Fill();
    }

    // Checks a format by filling it with nothing.
    public static int CountArguments(string format)
    {
        Require.NotNull(format, "format");
        var reader = new CompositeFormat(null, format, null);
        reader.Fill();
        return reader.argumentsNeeded;
    }

    public static string Value(object value, string format, IFormatProvider provider)
    {
        if (value == null) return "";
        var formattable = value as IFormattable;
        return (formattable != null ? formattable.ToString(format, provider) : value.ToString()) ?? "";
    }

    // A hole asks a value to write itself, if it can. The simple types would write the same text as they return.
    public static string Hole(object value, string format, IFormatProvider provider) =>
        value is IConvertible || value is not ISpanFormattable writer
            ? Value(value, format, provider)
            : Written(writer, format, provider);

    private static string Written(ISpanFormattable value, string format, IFormatProvider provider)
    {
        for (int room = 256; ; room *= 2)
        {
            var chars = new char[room];
            if (value.TryFormat(chars, out int count, format, provider)) return new string(chars, 0, count);
        }
    }

    public static string Align(string text, int alignment) =>
        alignment == 0 ? text : alignment < 0 ? text.PadRight(-alignment) : text.PadLeft(alignment);

    private string Fill()
    {
        var text = new StringBuilder();
        while (at < format.Length)
        {
            char c = format[at++];
            if ((c != '{' && c != '}') || Skip(c)) text.Append(c);
            else if (at == format.Length) throw Failure(Premature);
            else if (c == '{') text.Append(Hole());
            else throw Failure("Unexpected closing brace without a corresponding opening brace.");
        }
        return text.ToString();
    }

    private string Hole()
    {
        int index = Digits();
        int alignment = 0;
        if (Skip(','))
        {
            SkipSpaces();
            alignment = Skip('-') ? -Digits() : Digits();
        }
        string itemFormat = Skip(':') ? ItemFormat() : null;
        if (!Skip('}')) throw Failure(Premature);
        if (args == null)
        {
            argumentsNeeded = Math.Max(argumentsNeeded, index + 1);
            return "";
        }
        if (index >= args.Length)
        {
            throw new FormatException("Index (zero based) must be greater than or equal to zero and less than the "
                + "size of the argument list.");
        }
        return Align(Custom(args[index], itemFormat) ?? Hole(args[index], itemFormat, provider), alignment);
    }

    private Exception Failure(string reason) => new FormatException(
        "Input string was not in a correct format. Failure to parse near offset " + at + ". " + reason);

    private string Custom(object value, string itemFormat)
    {
        var formatter = provider == null ? null : provider.GetFormat(typeof(ICustomFormatter)) as ICustomFormatter;
        return formatter == null ? null : formatter.Format(itemFormat, value, provider);
    }

    private string ItemFormat()
    {
        int start = at;
        while (at < format.Length && format[at] != '}' && format[at] != '{') at++;
        return at == start ? null : format.Part(start, at);
    }

    private int Digits()
    {
        int start = at;
        int value = 0;
        while (at < format.Length && format[at] >= '0' && format[at] <= '9' && value < NumberLimit)
        {
            value = value * 10 + (format[at++] - '0');
        }
        if (at == start) throw Failure(at == format.Length ? Premature : "Expected an ASCII digit.");
        SkipSpaces();
        return value;
    }

    private void SkipSpaces()
    {
        while (at < format.Length && format[at] == ' ') at++;
    }

    private bool Skip(char expected)
    {
        if (at == format.Length || format[at] != expected) return false;
        at++;
        return true;
    }
}
