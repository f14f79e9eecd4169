using System.Runtime.CompilerServices;
using System.Text;

var log = new Logger { Level = 1 };
int calls = 0;
log.Write(0, $"hidden {++calls}");
log.Write(2, $"shown {++calls,3} {1.5:F2}");
Console.WriteLine(calls);

class Logger
{
    public int Level { get; init; }
    public void Write(int level, [InterpolatedStringHandlerArgument("", nameof(level))] ref Message message)
    {
        if (level >= Level) Console.WriteLine(message.Text());
    }
}

[InterpolatedStringHandler]
ref struct Message
{
    DefaultInterpolatedStringHandler inner;
    public Message(int literalLength, int holes, Logger logger, int level, out bool enabled)
    {
        enabled = level >= logger.Level;
        if (enabled) inner = new(literalLength, holes);
    }
    public void AppendLiteral(string text) => inner.AppendLiteral(text);
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) => inner.AppendFormatted(value, alignment, format);
    public string Text() => inner.ToStringAndClear();
}
