package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;

class WhyCommandTest {
    private static final String GROWING = """
            var things = new List<Thing>();
            for (int i = 0; i < 3; i++)
                things.Add(new Thing());
            things.RemoveAt(0);
            Console.Write("end");
            class Thing { }
            """;

    @Test
    void pathsGoThroughTheLibraryInTheProgramsOwnWords() {
        List<JsonValues> answers = answers("""
                class Thing { }
                class P
                {
                    static Dictionary<string, List<object>> nested = new();
                    static List<KeyValuePair<int, object>> pairs = new();
                    static Dictionary<object, int> keys = new();
                    static object[,] grid = new object[2, 3];
                    static (int n, object o) tuple;
                    static Task<object> done;
                    static IEnumerable<int> query, steps;
                    static IEnumerable<int> Steps(object held) { yield return 1; }
                    static void Fill()
                    {
                        nested["a"] = new List<object> { 1, new Thing() };
                        pairs.Add(new(1, new Thing()));
                        keys[new Thing()] = 1;
                        grid[1, 2] = new Thing();
                        tuple.o = new Thing();
                        done = Task.FromResult<object>(new Thing());
                        var captured = new Thing();
                        query = Enumerable.Range(0, 2).Select(i => captured.GetHashCode());
                        steps = Steps(new Thing());
                    }
                    static void Main() => Fill();
                }
                """, "--of", "Thing");
        assertThat(answers.stream()
                        .map(answer -> words(answer.get("paths").items().getFirst())))
                .containsExactly(
                        "P.nested > nested[\"a\"] > nested[\"a\"][1] > Thing",
                        "P.pairs > pairs[0].Value > Thing",
                        "P.keys > a key of keys > Thing",
                        "P.grid > grid[1,2] > Thing",
                        "P.tuple > tuple.o > Thing",
                        "P.done > Task<object>.Result > Thing",
                        "P.query > Select > lambda at line 21 > captured > Thing",
                        "P.steps > Steps().held > Thing");
    }

    @Test
    void aLinkKeepsItsLineWhenItsCollectionGrowsOrItsEventGainsAHandler() {
        String text = Cli.runSource("""
                class Thing { public void Hear() { } }
                class P
                {
                    static List<object> list = new();
                    static event Action Tick;
                    static void Main()
                    {
                        list.Add(new Thing());
                        for (int i = 0; i < 20; i++) list.Insert(0, i);
                        Tick += new Thing().Hear;
                        Tick += () => { };
                        Tick += () => Console.Write(1);
                    }
                }
                """, "why", "--of", "Thing").out();
        assertThat(text)
                .contains("P.list (line 4) -> list[20] (line 8) -> Thing#", "P.Tick (line 10) -> Thing.Hear (line 10)");
    }

    @Test
    void anEndNamesItsRealCause() {
        List<JsonValues> answers = answers("""
                var gate = new TaskCompletionSource();
                _ = Work(gate.Task);
                gate.SetResult();
                foreach (int item in Items()) break;
                try { Fail(); } catch { }
                while (true) { var inLoop = new Thing(); break; }
                var list = new List<Thing> { new() };
                list.Clear();
                Spawn();
                Thread.Sleep(50);
                static async Task Work(Task gate) { var waiting = new Thing(); await gate; }
                static IEnumerable<int> Items() { var yielding = new Thing(); yield return 1; yield return 2; }
                static void Fail() { var failing = new Thing(); throw new Exception(); }
                static void Spawn() { var shared = new Thing(); Task.Run(() => { Thread.Sleep(5); GC.KeepAlive(shared); }); }
                class Thing { }
                """, "--of", "Thing");
        assertThat(answers.stream()
                        .map(answer -> answer.get("ended"))
                        .map(end -> words(end.get("lastHolder")) + ": " + end.text("releasedBy")))
                .containsExactly(
                        "Work.waiting > Thing: the task of Work finished",
                        "Items.yielding > Thing: the iterator Items was disposed",
                        "Fail.failing > Thing: an exception left Fail",
                        "Main.inLoop > Thing: break;",
                        "an item of list > Thing: list.Clear();",
                        "lambda at line 14 > shared > Thing: the task that ran the lambda at line 14 finished");
    }

    @Test
    void theMomentCanBeALineOrAStep() {
        assertThat(alive(answers(GROWING, "--of", "Thing", "--at", "3"))).containsExactly("true", "true");
        assertThat(alive(answers(GROWING, "--of", "Thing", "--at", "Program.cs:5")))
                .containsExactly("false", "true", "true");
        assertThat(alive(answers(GROWING, "--of", "Thing", "--step", "5"))).containsExactly("true");
        assertThat(alive(answers(GROWING, "--of", "Thing#3"))).containsExactly("true");
    }

    @Test
    void aLineThatRunsOftenIsStillItsLastTime() {
        Cli.Result result = Cli.runSource(GROWING.replace("i < 3", "i < 300"), "why", "--of", "Thing", "--at", 3);
        assertThat(result.out()).startsWith("end\n").containsOnlyOnce("end").contains("299 instances of Thing");
    }

    @Test
    void aVariableThatWasClearedLeadsToItsObjectAndToEveryWayThatHoldsIt() {
        String text = Cli.runSource("""
                var twice = new List<Thing>();
                var thing = new Thing();
                twice.Add(thing);
                twice.Add(thing);
                thing = null;
                class Thing { }
                """, "why", "--of", "thing").out();
        assertThat(text).contains("Its last object, Thing#2", "twice[0] (line 3)", "and also by", "twice[1] (line 4)");
    }

    @Test
    void holdersComeLargestFirstAndALookupTableIsOnlyNamed() {
        String text = Cli.runSource("""
                class P
                {
                    static readonly int[] Primes = { 2, 3, 5 };
                    static byte[] small, large;
                    static void Main() { small = new byte[Primes[0]]; large = new byte[9000]; }
                }
                """, "why").out();
        assertThat(text)
                .containsSubsequence(
                        "P.large still holds", "about 9 KB", "P.small still holds", "initialized with: P.Primes.");
    }

    @Test
    void withSeveralFilesALineHasItsFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Main.cs"), "Store.Keep(new object());");
        Files.writeString(
                folder.resolve("Store.cs"),
                "static class Store\n{ static object kept; public static void Keep(object o) => kept = o; }");
        assertThat(Cli.run("why", "--of", "object", folder).out())
                .contains("made at Main.cs:1", "Store.kept (Store.cs:2)");
        assertThat(Cli.run("lifetimes", folder).out()).containsPattern("object#1 +object .* Main.cs:1");
    }

    @Test
    void anyLabelThatATraceShowsCanBeAskedAbout() {
        String source = "try { int.Parse(\"x\"); } catch { }";
        assertThat(alive(answers(source, "--of", "FormatException#1"))).containsExactly("false");
        assertThat(Cli.runSource(source, "why", "--of", "Thnig#1").status()).isEqualTo(2);
    }

    @Test
    void aQuestionThatHasNoAnswerIsWrongUsage() {
        Cli.Result unknown = Cli.runSource(GROWING, "why", "--of", "Thnig", "--format", "json");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.out()).isEmpty();
        assertThat(unknown.err()).contains("no type or variable named 'Thnig'");
        Cli.Result neverRan = Cli.runSource(GROWING, "why", "--at", 6);
        assertThat(neverRan.status()).isEqualTo(2);
        assertThat(neverRan.err()).contains("line 6");
        assertThat(Cli.runSource(GROWING, "why", "--at", "x").status()).isEqualTo(2);
        assertThat(Cli.runSource(GROWING, "why", "--at", 3, "--step", 1).status())
                .isEqualTo(2);
    }

    private static List<JsonValues> answers(String source, String... options) {
        Object[] arguments = ("why --format json " + String.join(" ", options)).split(" ");
        return JsonValues.parse(Cli.runSource(source, arguments).out())
                .get("answers")
                .items();
    }

    private static List<String> alive(List<JsonValues> answers) {
        return answers.stream().map(answer -> answer.text("alive")).toList();
    }

    private static String words(JsonValues path) {
        return path.items().stream()
                .map(link -> ((String) link.value()).replaceAll("#\\d+", ""))
                .collect(Collectors.joining(" > "));
    }
}
