namespace System.Runtime.CompilerServices;

[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class InterpolatedStringHandlerAttribute : Attribute { }

[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class InterpolatedStringHandlerArgumentAttribute : Attribute
{
    public InterpolatedStringHandlerArgumentAttribute(params string[] arguments) => Arguments = arguments;

    public string[] Arguments { get; }
}

[InterpolatedStringHandler]
[Written("{text}")]
public ref struct DefaultInterpolatedStringHandler
{
    private readonly IFormatProvider provider;
    private string text;

    public DefaultInterpolatedStringHandler(int literalLength, int formattedCount) : this() => text = "";

    public DefaultInterpolatedStringHandler(int literalLength, int formattedCount, IFormatProvider provider)
        : this(literalLength, formattedCount) => this.provider = provider;

    public DefaultInterpolatedStringHandler(
        int literalLength, int formattedCount, IFormatProvider provider, Span<char> initialBuffer)
        : this(literalLength, formattedCount, provider) { }

    public ReadOnlySpan<char> Text => text;
    public void Clear() => text = "";
    public override string ToString() => text ?? "";

    public string ToStringAndClear()
    {
        string result = ToString();
        Clear();
        return result;
    }

    public void AppendLiteral(string value) => text += value;
    public void AppendFormatted<T>(T value) => AppendFormatted(value, 0, null);
    public void AppendFormatted<T>(T value, string format) => AppendFormatted(value, 0, format);
    public void AppendFormatted<T>(T value, int alignment) => AppendFormatted(value, alignment, null);
    public void AppendFormatted(string value) => AppendLiteral(value);
    public void AppendFormatted(scoped ReadOnlySpan<char> value) => AppendLiteral(value.ToString());

    public void AppendFormatted(string value, int alignment = 0, string format = null) =>
        AppendFormatted<string>(value, alignment, format);

    public void AppendFormatted(object value, int alignment = 0, string format = null) =>
        AppendFormatted<object>(value, alignment, format);

    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string format = null) =>
        AppendFormatted<string>(value.ToString(), alignment, null);

    public void AppendFormatted<T>(T value, int alignment, string format) =>
        AppendLiteral(CompositeFormat.Align(CompositeFormat.Hole(value, format, provider), alignment));
}
