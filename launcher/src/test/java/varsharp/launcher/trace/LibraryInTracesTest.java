package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;

/** What the library and the compiler do for a program is told truly, and their insides are not. */
class LibraryInTracesTest {
    @Test
    void aSpreadKeepsItsItemsAndShowsNoListOfTheCompilers() {
        String source = """
                Item[] more = [new(), new()];
                App.All = [new(), .. more];
                more = null;
                class Item { }
                static class App { public static IEnumerable<Item> All; }
                """;

        assertThat(Cli.runSource(source, "why").out())
                .contains("App.All still holds 3 Item", "set App.All to null")
                .doesNotContain("Item[]");
        assertThat(Trace.of(source).events("change")).isEmpty();
    }

    @Test
    void theListBehindAViewIsNotOneOfItsItems() {
        String source = "var view = new List<int> { 1 }.AsReadOnly();";

        assertThat(Cli.runSource(source, "why", "--of", "List<int>").out())
                .contains("ReadOnlyCollection<int>#2 (line 1) -> List<int>#1")
                .doesNotContain("an item");
    }

    @Test
    void eachChangeOfABuilderIsAnEvent() {
        Trace trace = Trace.of("""
                var ages = System.Collections.Immutable.ImmutableDictionary.CreateBuilder<string, int>();
                ages["a"] = 1;
                ages["a"] = 2;
                ages.Remove("b");
                ages.Remove("a");
                """);

        assertThat(trace.events("change").stream().map(change -> change.text("text")))
                .hasSize(3)
                .startsWith("ages[\"a\"]: absent → 1", "ages[\"a\"] = 2");
    }

    @Test
    void aMessageThatTheProgramComputesIsNotMadeUp() {
        Trace trace = Trace.of("""
                try { throw new Late(); } catch { }
                class Late() : Exception("unused") { public override string Message => "late"; }
                """);

        assertThat(trace.events("throw").getFirst().text("message"))
                .contains("not run")
                .doesNotContain("unused");
    }

    @Test
    void aThreadShowsItsId() {
        String source = "var worker = new Thread(() => { }); Console.Write(worker.ManagedThreadId);";
        String id = Cli.runSource(source, "run", "--seed", "1").out();

        assertThat(Cli.runSource(source, "trace", "--events", "contents").out()).contains("ManagedThreadId " + id);
    }

    @Test
    void oneWaitIsOneTaskInAPath() {
        String source = """
                _ = Poll(new byte[9]);
                static async Task Poll(byte[] buffer)
                {
                    using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
                    await timer.WaitForNextTickAsync();
                }
                """;

        assertThat(Cli.runSource(source, "why", "--of", "byte[]").out()).containsOnlyOnce("continuation");
    }
}
