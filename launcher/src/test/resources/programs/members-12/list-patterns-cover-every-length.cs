Console.WriteLine(F([1])+G([])+H("a")+K(null));
static int F(int[] a) { int r; switch (a) { case []: r = 0; break; case [_]: r = 1; break; case [_, _, ..]: r = 2; break; case null: r = 3; break; } return r; }
static int G(bool[] a) { switch (a) { case null or []: return 0; case [true, ..]: return 1; case [false, ..]: return 2; } }
static int H(string s) => s switch { [] => 0, ['a'] => 1, [.., 'b'] => 2, _ => 3 };
static int K(bool[] a) { switch (a) { case null or { Length: not 1 }: return 0; case [true]: return 1; case [.., false]: return 2; } }
