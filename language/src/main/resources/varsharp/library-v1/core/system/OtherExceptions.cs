using System.Runtime.Serialization;

namespace System;

public class ApplicationException : Exception
{
    public ApplicationException() : base("Error in the application.") { }
    public ApplicationException(string message) : base(message) { }
    public ApplicationException(string message, Exception innerException) : base(message, innerException) { }
    protected ApplicationException(SerializationInfo info, StreamingContext context) { }
}

public class FormatException : SystemException
{
    public FormatException() : base("One of the identified items was in an invalid format.") { }
    public FormatException(string message) : base(message) { }
    public FormatException(string message, Exception innerException) : base(message, innerException) { }
}

public class NotImplementedException : SystemException
{
    public NotImplementedException() : base("The method or operation is not implemented.") { }
    public NotImplementedException(string message) : base(message) { }
    public NotImplementedException(string message, Exception innerException) : base(message, innerException) { }
}

public class NotSupportedException : SystemException
{
    public NotSupportedException() : base("Specified method is not supported.") { }
    public NotSupportedException(string message) : base(message) { }
    public NotSupportedException(string message, Exception innerException) : base(message, innerException) { }
}

public class PlatformNotSupportedException : NotSupportedException
{
    public PlatformNotSupportedException() : base("Operation is not supported on this platform.") { }
    public PlatformNotSupportedException(string message) : base(message) { }
    public PlatformNotSupportedException(string message, Exception innerException) : base(message, innerException) { }
}

public class RankException : SystemException
{
    public RankException() : base("Attempted to operate on an array with the incorrect number of dimensions.") { }
    public RankException(string message) : base(message) { }
    public RankException(string message, Exception innerException) : base(message, innerException) { }
}

public class TimeoutException : SystemException
{
    public TimeoutException() : base("The operation has timed out.") { }
    public TimeoutException(string message) : base(message) { }
    public TimeoutException(string message, Exception innerException) : base(message, innerException) { }
}

public class UnauthorizedAccessException : SystemException
{
    public UnauthorizedAccessException() : base("Attempted to perform an unauthorized operation.") { }
    public UnauthorizedAccessException(string message) : base(message) { }
    public UnauthorizedAccessException(string message, Exception innerException) : base(message, innerException) { }
}

public class NotFiniteNumberException : ArithmeticException
{
    public NotFiniteNumberException() : base("Number encountered was not a finite quantity.") { }
    public NotFiniteNumberException(string message) : base(message) { }
    public NotFiniteNumberException(string message, Exception innerException) : base(message, innerException) { }
}

public sealed class InsufficientMemoryException : OutOfMemoryException
{
    public InsufficientMemoryException() : base("Insufficient memory to continue the execution of the program.") { }
    public InsufficientMemoryException(string message) : base(message) { }
    public InsufficientMemoryException(string message, Exception innerException) : base(message, innerException) { }
}

public class MemberAccessException : SystemException
{
    public MemberAccessException() : base("Cannot access member.") { }
    public MemberAccessException(string message) : base(message) { }
    public MemberAccessException(string message, Exception innerException) : base(message, innerException) { }
}

public class MissingMemberException : MemberAccessException
{
    public MissingMemberException() : base("Attempted to access a missing member.") { }
    public MissingMemberException(string message) : base(message) { }
    public MissingMemberException(string message, Exception innerException) : base(message, innerException) { }
}

public class MissingMethodException : MissingMemberException
{
    public MissingMethodException() : base("Attempted to access a missing method.") { }
    public MissingMethodException(string message) : base(message) { }
    public MissingMethodException(string message, Exception innerException) : base(message, innerException) { }
}
