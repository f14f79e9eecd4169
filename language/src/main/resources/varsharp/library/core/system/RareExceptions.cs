namespace System;

public sealed class AccessViolationException : SystemException
{
    public AccessViolationException() : base("Attempted to read or write protected memory. "
            + "This is often an indication that other memory is corrupt.") { }
    public AccessViolationException(string message) : base(message) { }
    public AccessViolationException(string message, Exception innerException) : base(message, innerException) { }
}

public class BadImageFormatException : SystemException
{
    public BadImageFormatException() : base("Format of the executable (.exe) or library (.dll) is invalid.") { }
    public BadImageFormatException(string message) : base(message) { }
    public BadImageFormatException(string message, Exception innerException) : base(message, innerException) { }
}

public class TypeLoadException : SystemException
{
    public TypeLoadException() : base("Failure has occurred while loading a type.") { }
    public TypeLoadException(string message) : base(message) { }
    public TypeLoadException(string message, Exception innerException) : base(message, innerException) { }
}

public class DllNotFoundException : TypeLoadException
{
    public DllNotFoundException() : base("Dll was not found.") { }
    public DllNotFoundException(string message) : base(message) { }
    public DllNotFoundException(string message, Exception innerException) : base(message, innerException) { }
}

public class EntryPointNotFoundException : TypeLoadException
{
    public EntryPointNotFoundException() : base("Entry point was not found.") { }
    public EntryPointNotFoundException(string message) : base(message) { }
    public EntryPointNotFoundException(string message, Exception innerException) : base(message, innerException) { }
}

public class FieldAccessException : MemberAccessException
{
    public FieldAccessException() : base("Attempted to access a field that is not accessible by the caller.") { }
    public FieldAccessException(string message) : base(message) { }
    public FieldAccessException(string message, Exception innerException) : base(message, innerException) { }
}

public class MethodAccessException : MemberAccessException
{
    public MethodAccessException() : base("Attempt to access the method failed.") { }
    public MethodAccessException(string message) : base(message) { }
    public MethodAccessException(string message, Exception innerException) : base(message, innerException) { }
}

public class MissingFieldException : MissingMemberException
{
    public MissingFieldException() : base("Attempted to access a non-existing field.") { }
    public MissingFieldException(string message) : base(message) { }
    public MissingFieldException(string message, Exception innerException) : base(message, innerException) { }
}

public sealed class InsufficientExecutionStackException : SystemException
{
    public InsufficientExecutionStackException()
        : base("Insufficient stack to continue executing the program safely. This can happen from having too many "
            + "functions on the call stack or function on the stack using too much stack space.") { }
    public InsufficientExecutionStackException(string message) : base(message) { }
    public InsufficientExecutionStackException(string message, Exception innerException)
        : base(message, innerException) { }
}

public sealed class InvalidProgramException : SystemException
{
    public InvalidProgramException() : base("Common Language Runtime detected an invalid program.") { }
    public InvalidProgramException(string message) : base(message) { }
    public InvalidProgramException(string message, Exception innerException) : base(message, innerException) { }
}

public sealed class MulticastNotSupportedException : SystemException
{
    public MulticastNotSupportedException()
        : base("Attempted to add multiple callbacks to a delegate that does not support multicast.") { }
    public MulticastNotSupportedException(string message) : base(message) { }
    public MulticastNotSupportedException(string message, Exception innerException) : base(message, innerException) { }
}
