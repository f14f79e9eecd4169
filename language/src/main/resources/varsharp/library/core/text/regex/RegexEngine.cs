namespace System.Text.RegularExpressions;

// The interpreter's side of Regex and Match. A group's slot is its place among the groups, and -1 if there is none.
internal static class RegexEngine
{
    public static extern object Compile(string pattern, RegexOptions options, string culture, long timeoutTicks);
    public static extern string Unescape(string text);
    public static extern int GroupCount(object compiled);
    public static extern string NameAt(object compiled, int slot);
    public static extern int NumberAt(object compiled, int slot);
    public static extern int SlotOfName(object compiled, string name);
    public static extern int SlotOfNumber(object compiled, int number);

    // Null if nothing between start and end matches, from origin on.
    public static extern object Search(object compiled, string input, int start, int end, int origin, bool afterEmpty);

    public static extern string Substitute(object compiled, string replacement, object found, string input);
    public static extern int CaptureCount(object found, int slot);
    public static extern int Start(object found, int slot, int capture);
    public static extern int End(object found, int slot, int capture);

    // The interpreter calls these.
    public static void Reject(int error, int offset, string message) =>
        throw new RegexParseException(error, offset, message);

    public static void TimeOut(long ticks, string input, string pattern) =>
        throw new RegexMatchTimeoutException(input, pattern, new TimeSpan(ticks));
}
