namespace System.Globalization;

// What the interpreter knows of each culture. Settings never change, and are asked by the name of a property.
internal static class CultureData
{
    // Null if the name is malformed.
    public static extern string Canonical(string name);

    public static extern bool IsKnown(string name);
    public static extern string[] AllNames();
    public static extern string DisplayName(string name, string inCulture);
    public static extern string ThreeLetterLanguage(string name);
    public static extern string Specific(string name);

    public static extern object NumberSettings(string name);
    public static extern object DateSettings(string name);
    public static extern string Text(object settings, string property);
    public static extern string[] Texts(object settings, string property);
    public static extern int Amount(object settings, string property);
    public static extern int[] Amounts(object settings, string property);
    public static extern object With(object settings, string property, string value);
    public static extern object With(object settings, string property, string[] value);
    public static extern object With(object settings, string property, int value);
    public static extern object With(object settings, string property, int[] value);

    public static void RequireWritable(bool isReadOnly)
    {
        if (isReadOnly) throw new InvalidOperationException("Instance is read-only.");
    }

    public static int InRange(int value, int min, int max, string name) =>
        value >= min && value <= max
            ? value
            : throw new ArgumentOutOfRangeException(
                name, value, "Valid values are between " + min + " and " + max + ", inclusive.");
}
