struct S(int x) { public ref int M() => ref x; public ref readonly int P => ref x; [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int U() => ref x; }
struct T((int a, int b) x) { public ref int M() => ref x.a; }
class C(int x) { public ref int M() => ref x; }
class Q { static void Main() {} }
