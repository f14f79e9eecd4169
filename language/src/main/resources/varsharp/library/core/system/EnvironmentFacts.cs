using System.Collections;

namespace System;

// A program learns nothing of its host. It sees one made-up Linux machine, which starts with no environment variables.
public static partial class Environment
{
    public static string MachineName => "localhost";
    public static string UserDomainName => MachineName;
    public static string UserName => "user";
    public static bool UserInteractive => true;
    public static bool IsPrivilegedProcess => false;
    public static bool HasShutdownStarted => false;
    public static int ProcessId => 1;
    public static string ProcessPath => "/" + ProgramName;
    public static string CommandLine => string.Join(" ", GetCommandLineArgs());
    public static string CurrentDirectory => "/";
    public static string SystemDirectory => "";
    public static int SystemPageSize => 4096;
    public static Version Version => new Version(10, 0, 0);
    public static OperatingSystem OSVersion => new OperatingSystem(PlatformID.Unix, new Version(6, 0, 0, 0));

    public static string GetEnvironmentVariable(string variable)
    {
        Require.NotNull(variable, "variable");
        lock (EnvironmentVariables.Values) return (string)EnvironmentVariables.Values[variable];
    }

    public static void SetEnvironmentVariable(string variable, string value)
    {
        ArgumentException.ThrowIfNullOrEmpty(variable, "variable");
        if (variable.Contains('='))
        {
            throw new ArgumentException("Environment variable name cannot contain equal character.", "variable");
        }
        lock (EnvironmentVariables.Values)
        {
            if (value == null) EnvironmentVariables.Values.Remove(variable);
            else EnvironmentVariables.Values[variable] = value;
        }
    }

    public static IDictionary GetEnvironmentVariables()
    {
        lock (EnvironmentVariables.Values) return new Hashtable(EnvironmentVariables.Values);
    }
}

internal static class EnvironmentVariables
{
    public static readonly Hashtable Values = new Hashtable();
}

public enum PlatformID { Win32S, Win32Windows, Win32NT, WinCE, Unix, Xbox, MacOSX, Other }

public sealed class OperatingSystem
{
    internal OperatingSystem(PlatformID platform, Version version)
    {
        Platform = platform;
        Version = version;
    }

    public PlatformID Platform { get; }
    public Version Version { get; }
    public string ServicePack => "";
    public string VersionString => Platform + " " + Version;
    public override string ToString() => VersionString;

    public static bool IsLinux() => true;
    public static bool IsWindows() => false;
    public static bool IsMacOS() => false;
    public static bool IsBrowser() => false;
    public static bool IsAndroid() => false;
    public static bool IsIOS() => false;
}
