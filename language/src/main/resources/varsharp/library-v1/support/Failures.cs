namespace System.Runtime.CompilerServices;

internal static class Failures
{
    // The text of an unhandled exception. The program's own override may fail too.
    public static string Describe(Exception exception)
    {
        try
        {
            return exception.ToString();
        }
        catch (Exception)
        {
            return exception.GetType().ToString();
        }
    }
}
