using System.Collections;

namespace System;

[Written("{message:bare}")]
public class Exception
{
    [Shown("Message")] private readonly string message;
    [Shown("InnerException")] private readonly Exception innerException;
    [Shown("Data")] private IDictionary data;
    private string source;
    private int? code;

    public Exception() { }
    public Exception(string message) => this.message = message;

    public Exception(string message, Exception innerException)
    {
        this.message = message;
        this.innerException = innerException;
    }

    protected Exception(
        Runtime.Serialization.SerializationInfo info, Runtime.Serialization.StreamingContext context) { }

    public virtual string Message => message ?? "Exception of type '" + GetType().ToString() + "' was thrown.";
    public Exception InnerException => innerException;
    public virtual string StackTrace => TraceOf(this);
    public virtual IDictionary Data => data ?? (data = new Collections.Specialized.ListDictionary());
    public int HResult { get => code ?? (int)ErrorCodes.Of(GetType()); set => code = value; }
    
    public virtual string Source
    {
        get => source ?? (TraceOf(this) == null ? null : Environment.ProgramName);
        set => source = value;
    }

    public virtual string HelpLink { get; set; }

    public virtual Exception GetBaseException() => innerException == null ? this : innerException.GetBaseException();

    public override string ToString()
    {
        string text = GetType().ToString();
        string detail = Message;
        if (!string.IsNullOrEmpty(detail)) text += ": " + detail;
        text += Particulars;
        if (innerException != null)
        {
            text += "\n ---> " + innerException.ToString() + "\n   --- End of inner exception stack trace ---";
        }
        string trace = StackTrace;
        return string.IsNullOrEmpty(trace) ? text : text + "\n" + trace;
    }

    // What ToString adds to the message.
    internal virtual string Particulars => null;

    // As "throw;" does, this goes on with the stack trace so far.
    internal static extern void ThrowAgain(Exception exception);

    // Null until the exception has been thrown.
    private static extern string TraceOf(Exception exception);
}
