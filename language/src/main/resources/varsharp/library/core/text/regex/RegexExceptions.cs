namespace System.Text.RegularExpressions;

public enum RegexParseError
{
    Unknown, AlternationHasTooManyConditions, AlternationHasMalformedCondition, AlternationHasMalformedReference,
    AlternationHasUndefinedReference, AlternationHasNamedCapture, AlternationHasComment, ShorthandClassInCharacterRange,
    ExclusionGroupNotLast, ReversedCharacterRange, ReversedQuantifierRange, NestedQuantifiersNotParenthesized,
    QuantifierAfterNothing, InsufficientOpeningParentheses, InsufficientClosingParentheses, UnterminatedBracket,
    UnterminatedComment, UndefinedNamedReference, UndefinedNumberedReference, MalformedNamedReference,
    UnescapedEndingBackslash, UnrecognizedEscape, UnrecognizedControlCharacter, MissingControlCharacter,
    InsufficientOrInvalidHexDigits, QuantifierOrCaptureGroupOutOfRange, CaptureGroupNameInvalid, CaptureGroupOfZero,
    InvalidGroupingConstruct, InvalidUnicodePropertyEscape, MalformedUnicodePropertyEscape, UnrecognizedUnicodeProperty
}

public sealed class RegexParseException : ArgumentException
{
    internal RegexParseException(int error, int offset, string message) : base(message)
    {
        Error = (RegexParseError)error;
        Offset = offset;
    }

    public RegexParseError Error { get; }
    public int Offset { get; }
}

public class RegexMatchTimeoutException : TimeoutException
{
    public RegexMatchTimeoutException() { }
    public RegexMatchTimeoutException(string message) : base(message) { }
    public RegexMatchTimeoutException(string message, Exception inner) : base(message, inner) { }

    public RegexMatchTimeoutException(string regexInput, string regexPattern, TimeSpan matchTimeout)
        : base("The Regex engine has timed out while trying to match a pattern to an input string. This can occur for "
            + "many reasons, including very large inputs or excessive backtracking caused by nested quantifiers, "
            + "back-references and other factors.")
    {
        Input = regexInput;
        Pattern = regexPattern;
        MatchTimeout = matchTimeout;
    }

    public string Input { get; } = "";
    public string Pattern { get; } = "";
    public TimeSpan MatchTimeout { get; } = new TimeSpan(-1);
}
