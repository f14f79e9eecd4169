namespace System.Globalization;

public class CultureNotFoundException : ArgumentException
{
    public CultureNotFoundException() : base("Culture is not supported.") { }
    public CultureNotFoundException(string message) : base(message) { }
    public CultureNotFoundException(string paramName, string message) : base(message, paramName) { }
    public CultureNotFoundException(string message, Exception innerException) : base(message, innerException) { }

    public CultureNotFoundException(string paramName, string invalidCultureName, string message)
        : base(message, paramName) => InvalidCultureName = invalidCultureName;

    public virtual string InvalidCultureName { get; }

    public override string Message => InvalidCultureName == null
        ? base.Message
        : base.Message + "\n" + InvalidCultureName + " is an invalid culture identifier.";
}
