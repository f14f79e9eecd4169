namespace System;

// The HResult that each exception class of .NET starts with. Kept apart, because few programs ask for one.
internal static class ErrorCodes
{
    private const uint General = 0x80131500;

    public static uint Of(Type exception)
    {
        if (exception == typeof(Exception)) return General;
        switch (exception.Namespace?.StartsWith("System") == true ? exception.Name : null)
        {
            case "ApplicationException": return 0x80131600;
            case "ArgumentException": return 0x80070057;
            case "ArgumentNullException": return 0x80004003;
            case "ArgumentOutOfRangeException": return 0x80131502;
            case "ArithmeticException": return 0x80070216;
            case "ArrayTypeMismatchException": return 0x80131503;
            case "DirectoryNotFoundException": return 0x80070003;
            case "DivideByZeroException": return 0x80020012;
            case "EndOfStreamException": return 0x80070026;
            case "FileNotFoundException": return 0x80070002;
            case "FormatException": return 0x80131537;
            case "IOException": return 0x80131620;
            case "IndexOutOfRangeException": return 0x80131508;
            case "InsufficientMemoryException": return 0x8013153D;
            case "InvalidCastException": return 0x80004002;
            case "InvalidOperationException": return 0x80131509;
            case "KeyNotFoundException": return 0x80131577;
            case "MemberAccessException": return 0x8013151A;
            case "MissingMemberException": return 0x80131512;
            case "MissingMethodException": return 0x80131513;
            case "NotFiniteNumberException": return 0x80131528;
            case "NotImplementedException": return 0x80004001;
            case "NotSupportedException": return 0x80131515;
            case "NullReferenceException": return 0x80004003;
            case "ObjectDisposedException": return 0x80131622;
            case "OperationCanceledException": return 0x8013153B;
            case "OutOfMemoryException": return 0x8007000E;
            case "OverflowException": return 0x80131516;
            case "PlatformNotSupportedException": return 0x80131539;
            case "RankException": return 0x80131517;
            case "SemaphoreFullException": return 0x80131501;
            case "StackOverflowException": return 0x800703E9;
            case "SynchronizationLockException": return 0x80131518;
            case "SystemException": return 0x80131501;
            case "TaskCanceledException": return 0x8013153B;
            case "ThreadInterruptedException": return 0x80131519;
            case "ThreadStateException": return 0x80131520;
            case "TimeoutException": return 0x80131505;
            case "TypeInitializationException": return 0x80131534;
            case "UnauthorizedAccessException": return 0x80070005;
            default: return Of(exception.BaseType);
        }
    }
}
