// Operators and conditions need operands of the right types.
class A
{
    void Mistakes(int i, string s, bool b, char c, byte y, ulong ul)
    {
        i += 1.5;
        y += 1000;
        y += i;
        y = y + 1;
        i += "a";
        s -= "a";
        s++;
        b++;
        b = !i;
        i = -s;
        ul = -ul;
        if (i) {}
        if (i = 1) {}
        if (s == 1) {}
        if (c == "a") {}
        if (0 < i < 10) {}
        if (i && b) {}
        if (i == 1 || 2) {}
        while (1) {}
    }
}
