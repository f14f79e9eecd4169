namespace System.Text;

// A format string that has been checked. System.CompositeFormat fills it like any other.
public sealed class CompositeFormat
{
    private CompositeFormat(string format)
    {
        MinimumArgumentCount = System.CompositeFormat.CountArguments(format);
        Format = format;
    }

    public string Format { get; }
    public int MinimumArgumentCount { get; }

    public static CompositeFormat Parse(string format) => new(format);
}
