package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.launcher.JsonValues;

/** The events that are about more than one variable, and what library objects show. */
class TraceEventsTest {
    @Test
    void eachCallThatChangesACollectionIsOneEvent() {
        Trace trace = Trace.of("""
                var counts = new Dictionary<string, int>();
                counts["the"] = 1;
                counts["the"]++;
                counts.Remove("absent");
                var list = Enumerable.Range(0, 20).ToList();
                list.AddRange(new[] { 1, 2 });
                list[3] = 7;
                list.Reverse();
                list.CopyTo(new int[22]);
                var seen = new HashSet<int>();
                seen.Add(1);
                seen.Add(1);
                """);
        assertThat(texts(trace, "change", "text"))
                .containsExactly(
                        "counts[\"the\"]: absent → 1",
                        "counts[\"the\"]: 1 → 2",
                        "list.AddRange(int[]#4): 20 → 22 items",
                        "list[3]: 3 → 7",
                        "list.Reverse(): 22 items",
                        "seen.Add(1): [] → [1]");
    }

    @Test
    void anExceptionOfTheLibraryIsThrownAtTheProgramsLine() {
        Trace trace = Trace.of("""
                try
                {
                    new List<int>().RemoveAt(0);
                }
                catch (Exception e) when (e is FormatException) { }
                catch (ArgumentException)
                {
                    throw new InvalidOperationException("again");
                }
                """);
        assertThat(texts(trace, "throw", "line")).containsExactly("3", "8");
        assertThat(texts(trace, "catch", "line")).containsExactly("6");
        assertThat(texts(trace, "throw", "type"))
                .containsExactly("System.ArgumentOutOfRangeException", "System.InvalidOperationException");
        assertThat(texts(trace, "throw", "message").getLast()).isEqualTo("again");
    }

    @Test
    void aLocalFunctionCapturesOnceAndALambdaCapturesThis() {
        Trace trace = Trace.of("""
                int total = 0;
                void Add() => total++;
                Add();
                Add();
                new Owner().Hook();
                class Owner { int n; public Action Hook() => () => n++; }
                """);
        assertThat(texts(trace, "capture", "by")).containsExactly("local function Add", "lambda at line 6");
        assertThat(texts(trace, "capture", "name")).containsExactly(null, "this");
    }

    @Test
    void anIteratorsParametersExistFromTheCallAndItsLocalsFromTheFirstItem() {
        Trace trace = Trace.of("""
                var items = Count(2);
                Console.WriteLine("made");
                foreach (int item in items) Console.WriteLine("item");
                static IEnumerable<int> Count(int limit) { int next = 0; while (next < limit) yield return next++; }
                """);
        assertThat(trace.aliveAt("made")).contains("limit").doesNotContain("next");
        assertThat(trace.aliveAt("item")).containsOnlyOnce("limit", "next");
    }

    @Test
    void aScopeIsLeftByItsJump() {
        Trace trace = Trace.of("""
                Find();
                static int Find()
                {
                    int outer = 0;
                    while (true)
                    {
                        int inner = 1;
                        if (inner > outer) break;
                    }
                    try { return outer; }
                    finally { int last = 2; }
                }
                """);
        assertThat(trace.field("end", "inner", "line")).containsExactly("8");
        assertThat(trace.field("end", "last", "line")).containsExactly("11");
        assertThat(trace.field("end", "outer", "line")).containsExactly("10");
    }

    @Test
    void valuesOfTheLibraryLookLikeThemselves() {
        Trace trace = Trace.of("""
                var value = (new Guid("00112233-4455-6677-8899-aabbccddeeff"), new DateTime(2020, 1, 2, 3, 4, 5),
                    TimeSpan.FromSeconds(90), 1..^2, KeyValuePair.Create('k', true));
                Same(7);
                static T Same<T>(T given) => given;
                """);
        assertThat(trace.field("write", "value", "value"))
                .containsExactly(
                        "(00112233-4455-6677-8899-aabbccddeeff, 2020-01-02 03:04:05, 00:01:30, 1..^2, ['k', True])");
        assertThat(texts(trace, "return", "value")).contains("7");
    }

    @Test
    void everyKindOfCollectionDeclaresItsItems() {
        List<String> makers = List.of(
                "new List<int>(Two())",
                "new Queue<int>(Two())",
                "new Stack<int>(Two())",
                "new HashSet<int>(Two())",
                "new SortedSet<int>(Two())",
                "new LinkedList<int>(Two())",
                "Two().ToDictionary(n => n)",
                "new SortedDictionary<int, int>(Two().ToDictionary(n => n))",
                "new SortedList<int, int>(Two().ToDictionary(n => n))",
                "new PriorityQueue<int, int>(Two().Select(n => (n, n)))",
                "new System.Collections.Hashtable(Two().ToDictionary(n => n))",
                "new System.Collections.Concurrent.ConcurrentQueue<int>(Two())",
                "new System.Collections.Concurrent.ConcurrentDictionary<int, int>(Two().ToDictionary(n => n))",
                "System.Collections.Immutable.ImmutableList.CreateRange(Two())");
        Trace trace = Trace.of(
                "object made;\nmade = " + String.join(";\nmade = ", makers)
                        + ";\nstatic int[] Two() => new[] { 4, 5 };",
                "--events",
                "create,write,end,contents");
        List<JsonValues> writes = trace.events("write").stream()
                .filter(write -> trace.nameOf(write.text("id")).equals("made"))
                .toList();
        assertThat(writes).hasSameSizeAs(makers).allSatisfy(write -> {
            JsonValues last = trace.events("contents").stream()
                    .filter(contents -> write.get("refs").value().equals(List.of(contents.text("object"))))
                    .toList()
                    .getLast();
            assertThat(last.text("count")).as(write.text("value")).isEqualTo("2");
            assertThat(last.get("rows").items().stream()
                            .map(row -> row.text("value").replace("boxed ", "")))
                    .as(write.text("value"))
                    .containsExactlyInAnyOrder("4", "5");
        });
    }

    private static List<String> texts(Trace trace, String kind, String field) {
        return trace.events(kind).stream().map(event -> event.text(field)).toList();
    }
}
