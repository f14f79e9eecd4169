using System;
using System.Collections.Generic;
using System.Threading.Tasks;

class Coded : Exception { public int Code; public double Weight; }

class Program
{
    static void Fail(int code) { try { throw new Coded { Code = code, Weight = code / 2.0 }; } finally { Console.Write("f "); } }
    static bool Log(string text) { Console.Write(text + " "); return true; }

    static void ReadsOuter(int limit, long big, string name)
    {
        try { Fail(3); }
        catch (Coded c) when (c.Code > limit && c.Weight is var w && big > 0) { Console.WriteLine($"{name} {c.Code} {w}"); }
        catch (Exception e) when (e is Coded { Code: var code } && Log(name)) { Console.WriteLine(code); }
    }

    static void BodyWrites()
    {
        int stage = 0;
        try { stage = 1; try { Fail(1); } finally { stage = 2; } }
        catch when (Log("stage " + stage)) { Console.WriteLine(stage); }
    }

    static void FilterWrites()
    {
        int tries = 0;
        try { try { Fail(1); } finally { Console.Write(tries + " "); } }
        catch when (++tries > 1) { }
        catch when (++tries > 1) { Console.WriteLine(tries); }
    }

    static void ThrownTwice()
    {
        try { try { Fail(1); } finally { try { Fail(2); } catch (Coded inner) when (inner.Code == 2) { } } }
        catch (Coded c) when (c.Code is var first) { Console.WriteLine(first); }
        try { try { Fail(1); } finally { Fail(2); } }
        catch (Coded c) when (c.Code is var last && last == 1) { Console.WriteLine("first"); }
        catch (Coded c) { Console.WriteLine("replaced by " + c.Code); }
    }

    static async Task Awaits(int wanted)
    {
        try { await Task.Yield(); Fail(wanted); }
        catch (Coded c) when (c.Code == wanted && c.Weight is var w) { await Task.Yield(); Console.WriteLine(w); }
    }

    static void Main()
    {
        ReadsOuter(1, 5, "a");
        ReadsOuter(9, 5, "b");
        BodyWrites();
        FilterWrites();
        ThrownTwice();
        Awaits(5).Wait();
    }
}
