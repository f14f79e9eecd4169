// The operands of ?:, ?? and ?. must agree, and types are not values.
class A
{
    enum Color { Red, Green }

    void Mistakes(int i, string s, bool b, object o, Color k)
    {
        i = b ? 1 : "a";
        var q = b ? 1 : "a";
        var r = b ? null : null;
        var t = b ? 1 : null;
        i = i ?? 1;
        s = s ?? 1;
        i = s?.Length;
        i?.ToString();
        o = o as int;
        o = s as A;
        o = Color;
        o = System;
        Color = 1;
        k = Color.Blue;
        k = Red;
        k = k.Red;
    }
}
