#define VERBOSE
using System;
using System.Collections.Generic;
using System.IO;

class Connection : IDisposable
{
    private bool disposed;
    private readonly string name;
    public Connection(string name) { this.name = name; Log("open"); }
    ~Connection() { Dispose(false); }

    [System.Diagnostics.Conditional("VERBOSE")]
    void Log(string what) { Console.WriteLine(name + ": " + what); }

    [Obsolete("Use Rows")]
    public void Query() { if (disposed) throw new ObjectDisposedException(name); }

    public IEnumerable<string> Rows(string csv)
    {
        using (StringReader reader = new StringReader(csv))
        {
            try
            {
                string line;
                while ((line = reader.ReadLine()) != null) yield return line;
            }
            finally { Log("reader closed"); }
        }
    }

    public void Dispose() { Dispose(true); GC.SuppressFinalize(this); }

    protected virtual void Dispose(bool disposing)
    {
        if (disposed) return;
        disposed = true;
#if VERBOSE && !QUIET
        Log(disposing ? "disposed" : "finalized");
#else
        this is never compiled
#endif
    }

    static void Main()
    {
        Connection kept;
        StringWriter report = new StringWriter();
        using (Connection a = new Connection("a"), b = new Connection("b"))
        {
            kept = a;
            foreach (string row in b.Rows("x,1\ny,2\nz,3"))
            {
                if (row[0] == 'z') break;
                report.Write("<{0}>", row.Replace(',', '='));
            }
        }
        Console.WriteLine(report);
#pragma warning disable 618
        try { kept.Query(); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
    }
}
