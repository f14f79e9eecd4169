// Labels and patterns must suit the value that they test.
class A
{
    static void V() { }

    void Mistakes(int i, string s, object o, bool b)
    {
        switch (i) { case 1: break; case 1: break; }
        switch (i) { case "a": break; }
        switch (s) { case 'a': break; }
        switch (i) { case i: break; }
        switch (i) { default: break; default: break; }
        switch (i) { case 1: goto case 2; }
        switch (i) { case 1: goto default; }
        switch (i) { case 1: continue; }
        switch (i) { case null: break; }
        switch (i) { case string t: break; }
        switch (i) { case 1: int k = 1; break; case 2: int k = 2; break; }
        switch (i) { case i > 5: break; }
        switch (V()) { }
        var v = i switch { 1 => "a", _ => 2 };
        int v2 = i switch { 1 => "a", _ => 2 };
        b = i is string u;
        b = s is > "a";
        b = s is { Foo: 1 };
        b = s is { Length: "a" };
        b = s is (1, 2);
        b = o is int x1 or long x2;
        b = o is Foo;
        b = o is i;
        b = i is 1.5;
        b = (1, 2) is (1, 2, 3);
    }
}
