using System.Runtime.CompilerServices;

namespace System;

[Written("{message:bare} (Parameter '{paramName:bare}')", "{message:bare}")]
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

    public static void ThrowIfNullOrEmpty(
        string argument, [CallerArgumentExpression("argument")] string paramName = null)
    {
        Require.NotNull(argument, paramName);
        if (argument == "") throw new ArgumentException("The value cannot be an empty string.", paramName);
    }

    public static void ThrowIfNullOrWhiteSpace(
        string argument, [CallerArgumentExpression("argument")] string paramName = null)
    {
        Require.NotNull(argument, paramName);
        if (argument.Trim() != "") return;
        throw new ArgumentException(
            "The value cannot be an empty string or composed entirely of whitespace.", paramName);
    }
}

public class ArgumentNullException : ArgumentException
{
    public ArgumentNullException() : this(null) { }
    public ArgumentNullException(string paramName) : base("Value cannot be null.", paramName) { }
    public ArgumentNullException(string paramName, string message) : base(message, paramName) { }
    public ArgumentNullException(string message, Exception innerException) : base(message, innerException) { }

    public static void ThrowIfNull(
        object argument, [CallerArgumentExpression("argument")] string paramName = null) =>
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

    public static void ThrowIfZero<T>(T value, [CallerArgumentExpression("value")] string paramName = null)
        where T : struct, IComparable<T> =>
        Reject(value.CompareTo(default(T)) == 0, value, paramName, "a non-zero value");

    public static void ThrowIfNegative<T>(T value, [CallerArgumentExpression("value")] string paramName = null)
        where T : struct, IComparable<T> =>
        Reject(value.CompareTo(default(T)) < 0, value, paramName, "a non-negative value");

    public static void ThrowIfNegativeOrZero<T>(T value, [CallerArgumentExpression("value")] string paramName = null)
        where T : struct, IComparable<T> =>
        Reject(value.CompareTo(default(T)) <= 0, value, paramName, "a non-negative and non-zero value");

    public static void ThrowIfLessThan<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null)
        where T : IComparable<T> =>
        Reject(value.CompareTo(other) < 0, value, paramName, "greater than or equal to '" + other + "'");

    public static void ThrowIfLessThanOrEqual<T>(
        T value, T other, [CallerArgumentExpression("value")] string paramName = null)
        where T : IComparable<T> =>
        Reject(value.CompareTo(other) <= 0, value, paramName, "greater than '" + other + "'");

    public static void ThrowIfGreaterThan<T>(
        T value, T other, [CallerArgumentExpression("value")] string paramName = null)
        where T : IComparable<T> =>
        Reject(value.CompareTo(other) > 0, value, paramName, "less than or equal to '" + other + "'");

    public static void ThrowIfGreaterThanOrEqual<T>(
        T value, T other, [CallerArgumentExpression("value")] string paramName = null)
        where T : IComparable<T> =>
        Reject(value.CompareTo(other) >= 0, value, paramName, "less than '" + other + "'");

    private static void Reject<T>(bool wrong, T value, string name, string wanted)
    {
        if (wrong)
        {
            throw new ArgumentOutOfRangeException(name, value, name + " ('" + value + "') must be " + wanted + ".");
        }
    }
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

    public static void ThrowIf(bool condition, object instance)
    {
        if (condition) throw new ObjectDisposedException((instance as Type ?? instance?.GetType())?.FullName);
    }
}

public sealed class TypeInitializationException : SystemException
{
    public TypeInitializationException(string fullTypeName, Exception innerException)
        : base("The type initializer for '" + fullTypeName + "' threw an exception.", innerException) =>
        TypeName = fullTypeName;

    public string TypeName { get; }
}
