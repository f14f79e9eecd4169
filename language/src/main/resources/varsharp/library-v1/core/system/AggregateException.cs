using System.Collections.ObjectModel;

namespace System;

public class AggregateException : Exception
{
    private const string DefaultMessage = "One or more errors occurred.";

    public AggregateException(params Exception[] innerExceptions) : this(DefaultMessage, innerExceptions) { }
    public AggregateException(IEnumerable<Exception> innerExceptions) : this(DefaultMessage, innerExceptions) { }

    public AggregateException(string message, IEnumerable<Exception> innerExceptions)
        : this(message, innerExceptions.ToArray()) { }

    public AggregateException(string message, params Exception[] innerExceptions)
        : base(message, innerExceptions.Length == 0 ? null : innerExceptions[0]) =>
        InnerExceptions = new List<Exception>(innerExceptions).AsReadOnly();

    public ReadOnlyCollection<Exception> InnerExceptions { get; }

    public override string Message
    {
        get
        {
            string text = base.Message;
            foreach (Exception inner in InnerExceptions) text += " (" + inner.Message + ")";
            return text;
        }
    }

    public override Exception GetBaseException()
    {
        if (InnerExceptions.Count != 1) return this;
        return InnerException is AggregateException ? InnerException.GetBaseException() : InnerException;
    }

    public AggregateException Flatten()
    {
        var leaves = new List<Exception>();
        var pending = new List<AggregateException> { this };
        for (int i = 0; i < pending.Count; i++)
        {
            foreach (Exception inner in pending[i].InnerExceptions)
            {
                if (inner is AggregateException) pending.Add((AggregateException)inner);
                else leaves.Add(inner);
            }
        }
        return new AggregateException(Message, leaves);
    }

    public void Handle(Func<Exception, bool> predicate)
    {
        Exception[] unhandled = InnerExceptions.Where(inner => !predicate(inner)).ToArray();
        if (unhandled.Length > 0) throw new AggregateException(Message, unhandled);
    }

    public override string ToString()
    {
        string text = base.ToString();
        for (int i = 1; i < InnerExceptions.Count; i++)
        {
            text += "\n ---> (Inner Exception #" + i + ") " + InnerExceptions[i] + "<---\n";
        }
        return text;
    }
}
