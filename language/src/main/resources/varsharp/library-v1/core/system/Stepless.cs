namespace System;

// Work that takes no step in this edition, and so cannot be written in C#.
internal static class Stepless
{
    public static extern int Find(string text, string value, int start, int end);
    public static extern int FindLast(string text, string value, int lastStart);
    public static extern string ReplaceAll(string text, string oldValue, string newValue);
    public static extern void CopyNames(object compiled, string[] names);

    // The start and end of each group, which are -1 if it took no part.
    public static extern void CopyBounds(object found, int[] bounds);
}
