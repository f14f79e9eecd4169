namespace System
{
    public abstract class FormattableString : IFormattable
    {
        protected FormattableString() { }

        public abstract string Format { get; }
        public abstract int ArgumentCount { get; }
        public abstract object[] GetArguments();
        public abstract object GetArgument(int index);
        public abstract string ToString(IFormatProvider formatProvider);

        public static string Invariant(FormattableString formattable) =>
            Given(formattable).ToString(Globalization.CultureInfo.InvariantCulture);

        public static string CurrentCulture(FormattableString formattable) => Given(formattable).ToString();
        public override string ToString() => ToString(Globalization.CultureInfo.CurrentCulture);
        string IFormattable.ToString(string ignored, IFormatProvider formatProvider) => ToString(formatProvider);

        private static FormattableString Given(FormattableString formattable) =>
            formattable ?? throw new ArgumentNullException("formattable");
    }
}

namespace System.Runtime.CompilerServices
{
    public static class FormattableStringFactory
    {
        public static FormattableString Create(string format, params object[] arguments) =>
            new ConcreteFormattableString(
                format ?? throw new ArgumentNullException("format"),
                arguments ?? throw new ArgumentNullException("arguments"));

        private sealed class ConcreteFormattableString : FormattableString
        {
            private readonly object[] arguments;

            public ConcreteFormattableString(string format, object[] arguments)
            {
                Format = format;
                this.arguments = arguments;
            }

            public override string Format { get; }
            public override int ArgumentCount => arguments.Length;
            public override object[] GetArguments() => arguments;
            public override object GetArgument(int index) => arguments[index];
            public override string ToString(IFormatProvider provider) => string.Format(provider, Format, arguments);
        }
    }
}
