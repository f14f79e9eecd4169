namespace System;

public class ArgumentException : SystemException
{
    private readonly string paramName;

    public ArgumentException() : base("Value does not fall within the expected range.") { }
    public ArgumentException(string message) : base(message) { }
    public ArgumentException(string message, Exception innerException) : base(message, innerException) { }
    public ArgumentException(string message, string paramName) : base(message) => this.paramName = paramName;

    public ArgumentException(string message, string paramName, Exception innerException)
        : base(message, innerException) => this.paramName = paramName;

    public virtual string ParamName => paramName;

    public override string Message =>
        string.IsNullOrEmpty(paramName) ? base.Message : base.Message + " (Parameter '" + paramName + "')";
}

public class ArgumentNullException : ArgumentException
{
    public ArgumentNullException() : this(null) { }
    public ArgumentNullException(string paramName) : base("Value cannot be null.", paramName) { }
    public ArgumentNullException(string paramName, string message) : base(message, paramName) { }
    public ArgumentNullException(string message, Exception innerException) : base(message, innerException) { }

    public static void ThrowIfNull(
        object argument, [Runtime.CompilerServices.CallerArgumentExpression("argument")] string paramName = null) =>
        Require.NotNull(argument, paramName);
}

public class ArgumentOutOfRangeException : ArgumentException
{
    private readonly object actualValue;

    public ArgumentOutOfRangeException() : this(null) { }

    public ArgumentOutOfRangeException(string paramName)
        : base("Specified argument was out of the range of valid values.", paramName) { }

    public ArgumentOutOfRangeException(string paramName, string message) : base(message, paramName) { }
    public ArgumentOutOfRangeException(string message, Exception innerException) : base(message, innerException) { }

    public ArgumentOutOfRangeException(string paramName, object actualValue, string message)
        : base(message, paramName) => this.actualValue = actualValue;

    public virtual object ActualValue => actualValue;

    public override string Message =>
        actualValue == null ? base.Message : base.Message + "\nActual value was " + actualValue + ".";
}

public class ObjectDisposedException : InvalidOperationException
{
    private readonly string objectName;

    public ObjectDisposedException(string objectName) : this(objectName, "Cannot access a disposed object.") { }
    public ObjectDisposedException(string objectName, string message) : base(message) => this.objectName = objectName;
    public ObjectDisposedException(string message, Exception innerException) : base(message, innerException) { }

    public string ObjectName => objectName ?? "";

    public override string Message =>
        ObjectName == "" ? base.Message : base.Message + "\nObject name: '" + objectName + "'.";
}

public sealed class TypeInitializationException : SystemException
{
    public TypeInitializationException(string fullTypeName, Exception innerException)
        : base("The type initializer for '" + fullTypeName + "' threw an exception.", innerException) =>
        TypeName = fullTypeName;

    public string TypeName { get; }
}
