using System.Text;

namespace System.IO;

public class StringWriter : TextWriter
{
    private readonly StringBuilder text;
    private bool closed;

    public StringWriter(IFormatProvider formatProvider = null) : this(new StringBuilder(), formatProvider) { }

    public StringWriter(StringBuilder sb, IFormatProvider formatProvider = null) : base(formatProvider) =>
        text = sb ?? throw new ArgumentNullException("sb");

    public override Encoding Encoding => Encoding.Unicode;
    public virtual StringBuilder GetStringBuilder() => text;
    public override void Write(char value) => Open.Append(value);
    public override void Write(string value) => Open.Append(value);
    public override void Write(char[] buffer, int index, int count) => Open.Append(new string(buffer, index, count));
    public override string ToString() => text.ToString();
    protected override void Dispose(bool disposing) => closed = true;

    private StringBuilder Open => closed ? throw Closed(null) : text;
}
