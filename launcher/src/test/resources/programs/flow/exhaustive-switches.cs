// The end of a switch statement is unreachable when its patterns cover every value.
class ExhaustiveSwitches
{
    int Pairs(bool a, bool b)
    {
        switch (a, b)
        {
            case (true, true): return 0;
            case (false, _): return 1;
            case (_, false): return 2;
        }
    }

    int RealsLeaveNaN(double d)
    {
        switch (d)
        {
            case < 0: return 0;
            case >= 0: return 1;
        }
    }

    int ReferenceLeavesNull(string s)
    {
        switch (s)
        {
            case string text: return 0;
        }
    }

    int WithNull(string s)
    {
        switch (s)
        {
            case { Length: 0 }: return 0;
            case { Length: not 0 }: return 1;
            case null: return 2;
        }
    }

    int Unsigned(uint n)
    {
        switch (n)
        {
            case 0: return 0;
            case > 0: return 1;
        }
    }

    int DefaultIsDead(bool b)
    {
        int n;
        switch (b)
        {
            case true: n = 1; break;
            case false: n = 2; break;
            default: break;
        }
        return n;
    }

    int ConstantText()
    {
        int n;
        switch ("b")
        {
            case "a": break;
            case "b": n = 2; break;
        }
        return n;
    }

    int TypeOperatorIsNotAPattern(int value)
    {
        int n;
        if (value is int) n = 1;
        return n;
    }

    int DeclarationAlwaysMatches(int value)
    {
        int n;
        if (value is int copy) n = copy;
        return n;
    }

    int ConstantOperand()
    {
        int n;
        if (1 is 1) n = 1;
        return n;
    }
}
