// What foreach, using, catch and const need.
class A
{
    static int I() => 1;

    void Mistakes(int i, object o, bool b, List<int> xs)
    {
        foreach (var x in i) {}
        foreach (string x in xs) {}
        foreach (var x in null) {}
        foreach (var x in I) {}
        foreach (var i in xs) {}
        foreach (var (a1, a2) in xs) {}
        using (i) {}
        using (var z = "a") {}
        using var zz = 5;
        lock (null) {}
        try {} catch (string e) {}
        try {} catch (Exception) {} catch (ArgumentException) {}
        try {} catch {} catch (Exception) {}
        try {} catch (Exception i) {}
        try {} catch (Exception e) when (1) {}
        for (int j = 0; j; j + 1) {}
        const int c1 = i;
        const object c2 = 1;
        const var c3 = 1;
        const DateTime c4 = default;
        const int c5 = c5 + 1;
        const string c6 = $"{1}";
        int q = q + 1; var q1 = q1;
        Math mm;
        l1: ; l1: ;
        if (b) throw;
        if (b) return 1;
        void Loc() {} void Loc() {}
        int Loc2() { return; }
        o = throw new Exception();
    }
}
