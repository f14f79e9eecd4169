namespace System.Globalization;

// The current culture, for the library. Most programs never name one, and then no CultureInfo is made.
internal static class Culture
{
    // Whether the program has set a culture on any thread.
    public static bool Chosen;

    public static bool IsInvariant => !Chosen && StartsInvariant();
    public static string Name => IsInvariant ? "" : new NamedCultures().CurrentName();
    public static string NameOf(CultureInfo culture) => culture == null ? Name : culture.Name;

    // The settings that the interpreter formats and parses with; null stands for the invariant ones.
    public static object Numbers(IFormatProvider provider) =>
        provider == null && IsInvariant ? null : new NamedCultures().Numbers(provider);

    public static object Dates(IFormatProvider provider) =>
        provider == null && IsInvariant ? null : new NamedCultures().Dates(provider);

    public static string DecimalSeparator(IFormatProvider provider) =>
        provider == null && IsInvariant ? "." : new NamedCultures().DecimalSeparator(provider);

    private static extern bool StartsInvariant();
    public static extern string StartingName();

    // Virtual methods are not inlined, so a program that takes none of these paths never reads their files.
    private class NamedCultures
    {
        public virtual string CurrentName() => CultureInfo.CurrentCulture.Name;
        public virtual object Numbers(IFormatProvider provider) => NumberFormatInfo.GetInstance(provider).Settings;
        public virtual object Dates(IFormatProvider provider) => DateTimeFormatInfo.GetInstance(provider).Settings;

        public virtual string DecimalSeparator(IFormatProvider provider) =>
            NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator;
    }
}
