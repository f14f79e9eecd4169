// Only statements and constants make code unreachable; an expression that cannot be false only assigns.
class ReachabilityIgnoresExpressions
{
    int OrTrueLoop(bool b) { while (b || true) { } }
    int OrTrue(bool b) { if (b || true) return 1; }
    int Throws() { int n = true ? throw new Exception() : 1; }
    int AlwaysMatches(int n) { if (n is var m) return m; }
    int NeverReturns() { void Fail() => throw new Exception(); Fail(); }
    int FinallyThrows() { for (;;) try { break; } finally { throw new Exception(); } }
    int ConstantGuard(int n) { switch (n) { case var m when true: return m; } }
    void Section(bool b) { switch (1) { case 1: if (b || true) break; } }
    int LiteralArm(bool b) { int n; if (b ? (n = 1) > 0 : false) return n; return 0; }
    int ComputedArm(bool b) { int n; if (b ? (n = 1) > 0 : true & false) return n; return 0; }
}
