namespace System.Globalization;

// The current culture, for the library. Most programs never name one, and then no CultureInfo is made.
internal static class Culture
{
    // Whether the program has set a culture on any thread.
    public static bool Chosen;

    public static bool IsInvariant => !Chosen && StartsInvariant();
    public static string Name => IsInvariant ? "" : CultureInfo.CurrentCulture.Name;
    public static string NameOf(CultureInfo culture) => culture == null ? Name : culture.Name;

    // The settings that the interpreter formats and parses with; null stands for the invariant ones.
    public static object Numbers(IFormatProvider provider) =>
        provider == null && IsInvariant ? null : NumberFormatInfo.GetInstance(provider).Settings;

    public static object Dates(IFormatProvider provider) =>
        provider == null && IsInvariant ? null : DateTimeFormatInfo.GetInstance(provider).Settings;

    private static extern bool StartsInvariant();
    public static extern string StartingName();
}
