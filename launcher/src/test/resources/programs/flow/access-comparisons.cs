// What a comparison with a ?. chain shows about the chain.
class AccessComparisons
{
    AccessComparisons next;
    string Text(out int n) { n = 0; return ""; }
    int Number(out int n) => n = 0;
    AccessComparisons Self(out int n) { n = 0; return this; }

    int Strings() => next?.Text(out var n) == "a" ? n : 0;
    int StringsDiffer() => next?.Text(out var n) != "a" ? n : 0;
    int Reversed() => null != next?.Text(out var n) ? n : 0;
    int Wider() => next?.Number(out var n) == 1L ? n : 0;
    int Chained() => next?.Self(out var a)?.Number(out var b) == 1 ? a + b : 0;
    int ChainedIsNull() => next?.Self(out var a)?.Number(out var b) is null ? a : b;
    int Parenthesized() => (next?.Self(out var a))?.Number(out _) is > 0 ? a : 0;
    int BothSides(int k) => next?.Number(out var a) == Number(out var b) ? a + b : b;
    int Declared() => next?.Text(out var n) is string s ? n + s.Length : 0;
    int TypeOnly() => next?.Text(out var n) is string ? n : 0;
    int Var() => next?.Text(out var n) is var s ? n : 0;
    int Cast(bool b) => (bool)(b && Number(out var n) > 0) ? n : 0;
    int Coalesced() => (next?.Text(out var n) ?? throw new Exception()).Length + n;
}
