namespace System
{
    public sealed class FormattableString : IFormattable
    {
        private readonly object[] arguments;

        internal FormattableString(string format, object[] arguments)
        {
            Format = format;
            this.arguments = arguments;
        }

        public string Format { get; }
        public int ArgumentCount => arguments.Length;
        public object[] GetArguments() => arguments;
        public object GetArgument(int index) => arguments[index];

        public static string Invariant(FormattableString formattable) => formattable.ToString();
        public static string CurrentCulture(FormattableString formattable) => formattable.ToString();
        public override string ToString() => string.Format(Format, arguments);
        public string ToString(IFormatProvider formatProvider) => string.Format(formatProvider, Format, arguments);
        string IFormattable.ToString(string ignored, IFormatProvider formatProvider) => ToString(formatProvider);
    }
}

namespace System.Runtime.CompilerServices
{
    public static class FormattableStringFactory
    {
        public static FormattableString Create(string format, params object[] arguments) =>
            new FormattableString(format, arguments);
    }
}
