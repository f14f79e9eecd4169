using System.Collections;
using System.Collections.Generic;

namespace System;

[Written("{message:bare}")]
public class Exception
{
    [Shown("Message")] private readonly string message;
    [Shown("InnerException")] private readonly Exception innerException;
    [Shown("Data")] private IDictionary data;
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
    public virtual IDictionary Data => data ?? (data = new Dictionary<object, object>());
    public int HResult { get => code ?? (int)ErrorCodes.Of(GetType()); set => code = value; }
    public virtual string Source { get; set; }
    public virtual string HelpLink { get; set; }

    public virtual Exception GetBaseException() => innerException == null ? this : innerException.GetBaseException();

    public override string ToString()
    {
        string text = GetType().ToString();
        string detail = Message;
        if (!string.IsNullOrEmpty(detail)) text += ": " + detail;
        if (innerException != null)
        {
            text += "\n ---> " + innerException.ToString() + "\n   --- End of inner exception stack trace ---";
        }
        string trace = StackTrace;
        return string.IsNullOrEmpty(trace) ? text : text + "\n" + trace;
    }

    // Null until the exception has been thrown.
    private static extern string TraceOf(Exception exception);
}
