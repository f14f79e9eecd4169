using System.Collections;

namespace System.Globalization;

// Text as a reader counts it: a letter with its accents, or an emoji with its modifiers, is one element.
public class StringInfo
{
    private string text;

    public StringInfo() : this("") { }
    public StringInfo(string value) => String = value;

    public string String { get => text; set => text = value ?? throw new ArgumentNullException("value"); }
    public int LengthInTextElements => ParseCombiningCharacters(text).Length;

    public string SubstringByTextElements(int startingTextElement) =>
        SubstringByTextElements(startingTextElement, LengthInTextElements - startingTextElement);

    public string SubstringByTextElements(int startingTextElement, int lengthInTextElements)
    {
        int[] starts = ParseCombiningCharacters(text);
        if ((uint)startingTextElement >= (uint)starts.Length)
        {
            throw new ArgumentOutOfRangeException("startingTextElement", startingTextElement, null);
        }
        if ((uint)lengthInTextElements > (uint)(starts.Length - startingTextElement))
        {
            throw new ArgumentOutOfRangeException("lengthInTextElements", lengthInTextElements, null);
        }
        int next = startingTextElement + lengthInTextElements;
        return text.Part(starts[startingTextElement], next == starts.Length ? text.Length : starts[next]);
    }

    public static string GetNextTextElement(string str, int index = 0) =>
        str.Substring(index, GetNextTextElementLength(str, index));

    public static int GetNextTextElementLength(string str, int index = 0)
    {
        Require.NotNull(str, "str");
        Strings.Position(index, str.Length, "index");
        if (index == str.Length) return 0;
        bool alone = str[index] < 128 && str[index] != '\r' && (index + 1 == str.Length || str[index + 1] < 128);
        return alone ? 1 : str.TextElementEnd(index) - index;
    }

    public static TextElementEnumerator GetTextElementEnumerator(string str, int index = 0)
    {
        Require.NotNull(str, "str");
        Strings.Position(index, str.Length, "index");
        return new TextElementEnumerator(str.Substring(index));
    }

    public static int[] ParseCombiningCharacters(string str)
    {
        Require.NotNull(str, "str");
        var starts = new List<int>();
        for (int at = 0; at < str.Length; at += GetNextTextElementLength(str, at)) starts.Add(at);
        return starts.ToArray();
    }

    public override bool Equals(object value) => value is StringInfo other && text == other.text;
    public override int GetHashCode() => text.GetHashCode();
}

public class TextElementEnumerator : IEnumerator
{
    private readonly string text;
    private int start;
    private int end;

    internal TextElementEnumerator(string text) => this.text = text;

    public object Current => GetTextElement();
    public string GetTextElement() => text.Part(ElementIndex, end);

    public int ElementIndex => start < end
        ? start
        : throw new InvalidOperationException("Enumeration has either not started or has already finished.");

    public bool MoveNext()
    {
        start = end;
        end += StringInfo.GetNextTextElementLength(text, start);
        return start < end;
    }

    public void Reset() => start = end = 0;
}

public static class CharUnicodeInfo
{
    public static UnicodeCategory GetUnicodeCategory(char ch) => char.GetUnicodeCategory(ch);
    public static UnicodeCategory GetUnicodeCategory(string s, int index) => char.GetUnicodeCategory(s, index);
    public static double GetNumericValue(char ch) => char.GetNumericValue(ch);
    public static double GetNumericValue(string s, int index) => char.GetNumericValue(s, index);
    public static int GetDecimalDigitValue(char ch) => char.IsDigit(ch) ? (int)char.GetNumericValue(ch) : -1;

    public static UnicodeCategory GetUnicodeCategory(int codePoint) =>
        (uint)codePoint <= 0x10FFFF ? char.Category(codePoint) : throw new ArgumentOutOfRangeException("codePoint");
}
