// Exceptions of libraries that varsharp lacks, which programs borrow for faults of their own.
namespace System.ComponentModel
{
    public class InvalidEnumArgumentException : ArgumentException
    {
        public InvalidEnumArgumentException() : base(null) { }
        public InvalidEnumArgumentException(string message) : base(message) { }
        public InvalidEnumArgumentException(string message, Exception innerException)
            : base(message, innerException) { }

        public InvalidEnumArgumentException(string argumentName, int invalidValue, Type enumClass) : base(
            $"The value of argument '{argumentName}' ({invalidValue}) is invalid for Enum type '{enumClass.Name}'.",
            argumentName) { }
    }
}

namespace System.ComponentModel.DataAnnotations
{
    public class ValidationException : Exception
    {
        public ValidationException() : base() { }
        public ValidationException(string message) : base(message) { }
        public ValidationException(string message, Exception innerException) : base(message, innerException) { }
    }
}

namespace System.Runtime.Serialization
{
    public class SerializationException : SystemException
    {
        public SerializationException() : base("Serialization error.") { }
        public SerializationException(string message) : base(message) { }
        public SerializationException(string message, Exception innerException) : base(message, innerException) { }
    }
}

namespace System.Security
{
    public class SecurityException : SystemException
    {
        public SecurityException() : base("Security error.") { }
        public SecurityException(string message) : base(message) { }
        public SecurityException(string message, Exception innerException) : base(message, innerException) { }
    }
}

namespace System.Data
{
    public class DataException : SystemException
    {
        public DataException() : base("Data Exception.") { }
        public DataException(string message) : base(message) { }
        public DataException(string message, Exception innerException) : base(message, innerException) { }
    }
}

namespace System.Reflection
{
    public sealed class TargetInvocationException : ApplicationException
    {
        public TargetInvocationException(Exception inner)
            : base("Exception has been thrown by the target of an invocation.", inner) { }

        public TargetInvocationException(string message, Exception inner) : base(message, inner) { }
    }

    public sealed class TargetParameterCountException : ApplicationException
    {
        public TargetParameterCountException()
            : base("Number of parameters specified does not match the expected number.") { }
        public TargetParameterCountException(string message) : base(message) { }
        public TargetParameterCountException(string message, Exception innerException)
            : base(message, innerException) { }
    }
}
