package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    private static final String COUNTER = """
            struct Counter
            {
                public int Count;
                public void Bump() { Count++; }
                public int Peek() => Count;
                public Counter Next() { Count++; return this; }
            }
            interface ISwitch { void Flip(); bool IsOn { get; } }
            struct Switch : ISwitch
            {
                public bool IsOn { get; private set; }
                public void Flip() => IsOn = !IsOn;
                public IEnumerable<int> Flips() { Flip(); yield return 1; }
            }
            class Owner
            {
                public readonly Counter Fixed;
                public Counter Free;
                public Counter Property { get; set; }
            }
            """;

    private static final String SHARING = """
            Func<int> kept = Build();
            Console.WriteLine(kept());
            static Func<int> Build()
            {
                int small = 1;
                var large = new int[2];
                Func<int> brief = () => large.Length;
                return () => small;
            }
            """;

    @Test
    void delegatesThatShareALoopVariableAreNotedOnce() {
        Trace trace = Trace.of("""
                var all = new List<Func<int>>();
                for (int i = 0; i < 3; i++) all.Add(() => i);
                foreach (var each in all) Console.WriteLine(each());
                """);
        assertThat(trace.notes()).containsExactly("loop-capture");
        assertThat(trace.field("note", "i", "text").getFirst()).contains("3 delegates", "line 2", "sees 3");
    }

    @Test
    void aVariableKeptByItsNeighbourIsNotedUnlessClosuresAreMinimal() {
        Trace trace = Trace.of(SHARING);
        assertThat(trace.notes()).containsExactly("shared-closure");
        assertThat(trace.field("note", "large", "text").getFirst()).contains("lambda at line 8", "'small'");
        assertThat(Trace.of(SHARING, "--closures", "minimal").notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Owner().Fixed.Bump();",
                "new Owner().Property.Bump();",
                "var list = new List<Counter> { default }; list[0].Bump();",
                "Use(default); static void Use(in Counter c) => c.Bump();"
            })
    void aChangeToAHiddenCopyIsNoted(String statements) {
        assertThat(Trace.of(statements + COUNTER).notes()).containsExactly("lost-mutation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lost-mutation | ?. takes | Counter? c = new Counter(); c?.Bump();
            lost-mutation | to an interface | var s = new Switch(); ((ISwitch)s).Flip();
            lost-mutation | to an interface | var s = new Switch(); Use(s); static void Use(ISwitch i) => i.Flip();
            lost-mutation | a delegate of a struct's method | var c = new Counter(); Action a = c.Bump; a(); a();
            lost-mutation | an iterator of a struct | var s = new Switch(); foreach (var x in s.Flips()) { }
            lost-mutation | a copy of the item | foreach (var c in new Counter[2]) c.Bump();
            lost-mutation | a copy of the argument | Use(new Counter()); static void Use(Counter c) => c.Count = 1;
            lost-mutation | a copy of what it was given | var all = new List<Counter> { default }; var c = all[0]; c.Count = 1;
            lost-mutation | the caller's does not change | Use("a"); static void Use(string s) { s = "b"; }
            lost-mutation | a copy of the argument | Use(default); static void Use(Counter c) { for (int i = 0; i < 3; i++) c.Count = i; }
            lost-mutation | a copy of the argument | Use(default, 1); static void Use<T>(Counter c, T t) { c.Count = 1; /* c */ Console.Write("c"); }
            lost-mutation | what the pattern matched | object o = new Counter(); if (o is Counter c) c.Count++;
            removed-nothing | which calls Show | Action e = null; e += () => Show(); e -= Show; static void Show() { }
            removed-nothing | This Remove | var all = new List<Action> { () => { } }; all.Remove(() => { });
            removed-nothing | This -= | var b = new B(); b.E += () => { }; b.E -= () => { }; class B { List<Action> all = []; public event Action E { add => all.Add(value); remove => all.Remove(value); } }
            lost-mutation | 'Total' was initialized with a copy | new A(1).Add(2); class A(int total) { public int Total { get; } = total; public void Add(int n) => total += n; }
            shared-closure | its string | var f = Make(); f(); static Func<int> Make() { var s = new string('x', 9); int n = "x".Count(c => c == s[0]); return () => n; }
            shared-closure | int[]#1 | var f = Make(); f(); static Func<int> Make() { var t = (1, new int[1]); int n = 0; int Get() => t.Item1; Get(); return () => n; }
            shared-closure | it never ran | var f = Make(1); f(); f = null; static Func<int> Make(int b) { var a = new int[1]; return b > 0 ? () => b : () => a[0]; }
            shared-closure | scope around it | var f = Make(); f(); static Func<int> Make() { var a = new int[1]; { int n = 0; Func<int> both = () => a[n]; return () => n; } }
            shared-closure | also holds 'this' | var f = new W().Make(); f(); class W { int w; public Func<int> Make() { { int n = 1; Func<int> both = () => w + n; return () => n; } } }
            half-built | threw at line 1 | try { new H(); } catch { } GC.Collect(); GC.WaitForPendingFinalizers(); class H { int[] a = new int[int.Parse("")]; ~H() { } }
            early-static-read | need each other | Console.Write(A.X); class A { public static int X = B.Y + 1; } class B { public static int Y = A.X + 1; }
            removed-nothing | another call | Action e = null; e += Make(1); e -= Make(1); static Action Make(int n) => () => Console.Write(n);
            removed-nothing | boxed copy | var c = new Counter(); Action e = null; e += c.Bump; e -= c.Bump;
            removed-nothing | hash code | var k = new Key(); var all = new HashSet<Key> { k }; k.Id = 5; all.Remove(k); record Key { public int Id; }
            """)
    void aNoteGivesItsTrueReason(String kind, String reason, String statements) {
        Trace trace = Trace.of(statements + COUNTER);
        assertThat(trace.notes()).containsExactly(kind);
        assertThat(trace.events("note").getFirst().text("text")).contains(reason);
    }

    @Test
    void aStaticReadBeforeItsInitializerIsNoted() {
        Trace trace = Trace.of("""
                Console.WriteLine(Sizes.Twice);
                class Sizes
                {
                    public static int Twice = Once * 2;
                    public static int Once = 21;
                }
                """);
        assertThat(trace.notes()).containsExactly("early-static-read");
        assertThat(trace.field("note", "Once", "text").getFirst()).contains("as 0 at line 4", "to 21");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i < 3; i++) Console.WriteLine(new[] { 1, 2 }.Count(x => x > i));",
                "Action all = null; for (int i = 0; i < 3; i++) { int own = i; all += () => Console.Write(own); } all();",
                "Action all = null; int sum = 0; for (int i = 0; i < 3; i++) { all += () => sum++; sum += 2; } all();",
                "Action all = null; int limit = 0; for (int i = 0; i < 3; i++) all += () => Console.Write(limit); limit = 5; all();",
                "var f = Make(); f(); static Func<int> Make() { var a = new int[1]; int b = 2; return () => a[0] + b; }",
                "var a = new int[1]; var f = Make(a); f(); f = null; static Func<int> Make(int[] a) { int n = a.Sum(x => a[x]); return () => n; }",
                "var o = new Owner(); o.Free.Bump(); o.Fixed.Peek(); o.Property.Peek(); new Counter().Next().Next();",
                "var a = new int[1]; var f = Make(a); f(); static Func<int> Make(int[] a) { int n = a.Sum(x => a[x]); return () => n; }",
                "var f = Make(); f(); static Func<int> Make() { var s = \"text\"; int n = s.Count(c => c == s[0]); return () => n; }",
                "Action e = () => { }, h = Console.WriteLine; e -= h; e += h; e -= Console.WriteLine; e -= Console.WriteLine;",
                "var all = new List<Counter> { default }; var c = all[0]; c.Bump(); all[0] = c;",
                "var a = new Counter(); var b = a; b.Bump(); Console.Write(b.Equals(a));",
                "ISwitch s = new Switch(); s.Flip(); var t = new Switch(); ISwitch u = t; u.Flip(); Console.Write(u.IsOn);",
                "Use(-1, false); static void Use(int n, bool show) { if (n < 0) n = -n; if (show) Console.Write(n); }",
                "var c = Make(); c.Bump(); static Counter Make() { var made = new Counter(); return made; }",
                "Use(2, 1); static void Use(int b, int e) { while (e-- > 0) { Console.Write(b); b *= b; } }",
                "Use(default, true); static int Use(Counter c, bool set) { if (set) c.Count = 1; return set ? 0 : c.Count; }",
                "Use(default, false); static void Use(Counter c, bool show) { ref int n = ref c.Count; c.Count = 1; if (show) Console.Write(n); }",
                "Use(1, 1); static void Use(int n, int more) { again: Console.Write(n); n = 2; if (more > 1) goto again; }",
                "Use(1, 1); static void Use(int n, int times) { for (int i = 0; i < times; i++) { Console.Write(n); n = i; } }",
                "Use(default, false); static void Use(Counter c, bool show) { c.Count = 1; if (show) Console.Write(c.Count); c.Count = 2; }",
                "Action e = () => Show(); e -= Show; e += Show; static void Show() { }",
                "var all = new List<Action>(); Action a = () => { }, b = () => { }; all.Add(a); all.Remove(b);",
                "new A(1).Next(); class A(int n) { public int First { get; } = n; public int Next() => ++n; }",
                "new A(1).Add(); class A(int n) { public int First = n; public int Now => n; public void Add() { n++; } }",
                "int n = 0; Action log = null; while (n < 2) { n++; log ??= () => Console.Write(n); log(); }",
                "using (var e = new List<int> { 1 }.GetEnumerator()) while (e.MoveNext()) { }",
                "Console.Write(A.Second); class A { static int First = 1; public static int Second = First + 1; }",
                "Console.Write(A.Made); class A { public static int Made; static A one = new A(); A() { Made++; } }",
                "Console.Write(A.Total); class A { public static int Total; static A() { Total = Total + 1; } }"
            })
    void ordinaryCodeGetsNoNote(String statements) {
        assertThat(Trace.of(statements + COUNTER).notes()).isEmpty();
    }
}
