package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
                "using (var e = new List<int> { 1 }.GetEnumerator()) while (e.MoveNext()) { }",
                "Console.Write(A.Second); class A { static int First = 1; public static int Second = First + 1; }",
                "Console.Write(A.Made); class A { public static int Made; static A one = new A(); A() { Made++; } }",
                "Console.Write(A.Total); class A { public static int Total; static A() { Total = Total + 1; } }"
            })
    void ordinaryCodeGetsNoNote(String statements) {
        assertThat(Trace.of(statements + COUNTER).notes()).isEmpty();
    }
}
