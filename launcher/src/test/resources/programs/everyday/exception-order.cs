using System;

class Resource : IDisposable
{
    readonly string name;
    public Resource(string name) => Console.WriteLine("open " + (this.name = name));
    public void Dispose() => Console.WriteLine("close " + name);
}

class Config
{
    public static readonly int Port = int.Parse("eighty");
    static Config() { }
}

class Program
{
    static bool Log(Exception e) { Console.WriteLine("filter sees " + e.Message); return false; }

    static void Inner()
    {
        using var first = new Resource("first");
        using var second = new Resource("second");
        try { throw new TimeoutException(); }
        catch (Exception e) when (Log(e)) { }
        catch (TimeoutException e) { e.Data["attempt"] = 3; throw; }
        finally { Console.WriteLine("inner finally"); }
    }

    static T Retry<T>(Func<int, T> action, int attempts)
    {
        var failures = new System.Collections.Generic.List<Exception>();
        for (int i = 1; i <= attempts; i++)
        {
            try { return action(i); }
            catch (Exception e) { failures.Add(e); continue; }
            finally { Console.Write(i + " "); }
        }
        throw new AggregateException("gave up", failures);
    }

    static void Main()
    {
        try { Inner(); }
        catch (Exception e) when (Log(e) || e.Data.Contains("attempt")) { Console.WriteLine(e.Data["attempt"] + " " + (e.StackTrace != null)); }
        Console.WriteLine(Retry(n => 10 / (n / 3), 5));
        try { Retry<string>(n => throw new UnauthorizedAccessException("no " + n), 2); }
        catch (AggregateException e) { Console.WriteLine(e.Message); }
        try { Console.WriteLine(Config.Port); }
        catch (TypeInitializationException e) { Console.WriteLine(e.Message + " " + e.InnerException.GetType().Name); }
        try { object o = 1; Console.WriteLine((long)o); }
        catch (InvalidCastException e) { Console.WriteLine(e.Message); }
        Console.WriteLine(new Exception("never thrown", new FormatException()));
        Console.Error.WriteLine("to standard error");
        Environment.ExitCode = 7;
    }
}
