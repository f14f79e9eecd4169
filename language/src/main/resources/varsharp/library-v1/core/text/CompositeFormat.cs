using System.Text;

namespace System;

// Fills the {index,alignment:format} holes of a format string.
internal sealed class CompositeFormat
{
    private const int NumberLimit = 1000000;

    private readonly IFormatProvider provider;
    private readonly string format;
    private readonly object[] args;
    private int at;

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

    public static string Value(object value, string format, IFormatProvider provider)
    {
        if (value == null) return "";
        var formattable = value as IFormattable;
        return (formattable != null ? formattable.ToString(format, provider) : value.ToString()) ?? "";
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
            else if (c == '{') text.Append(Hole());
            else throw Require.BadFormat();
        }
        return text.ToString();
    }

    private string Hole()
    {
        int index = Digits();
        if (index >= args.Length)
        {
            throw new FormatException("Index (zero based) must be greater than or equal to zero and less than the "
                + "size of the argument list.");
        }
        int alignment = 0;
        if (Skip(','))
        {
            SkipSpaces();
            alignment = Skip('-') ? -Digits() : Digits();
        }
        string itemFormat = Skip(':') ? ItemFormat() : null;
        if (!Skip('}')) throw Require.BadFormat();
        return Align(Custom(args[index], itemFormat) ?? Value(args[index], itemFormat, provider), alignment);
    }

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
        if (at == start || at == format.Length) throw Require.BadFormat();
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
