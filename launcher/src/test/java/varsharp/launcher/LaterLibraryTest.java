package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Library behaviour that .NET Core 3.1 cannot record: later members, and what varsharp decides for itself. */
class LaterLibraryTest {
    private static void assertPrints(String source, String... lines) {
        Cli.Result result = Cli.runSource(source, "run");
        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines()).containsExactly(lines);
    }

    @Test
    void priorityQueueGivesTheLeastFirst() {
        assertPrints("""
                var queue = new PriorityQueue<char, int>(new[] { ('c', 3), ('a', 1) });
                foreach (int i in new[] { 7, 2, 6, 4, 5 }) queue.Enqueue((char)('a' + i - 1), i);
                while (queue.TryDequeue(out char letter, out _)) Console.Write(letter);
                """, "abcdefg");
    }

    @Test
    void laterQueryOperators() {
        assertPrints("""
                string[] words = { "bb", "a", "ccc", "dd" };
                void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));
                Show(words.Chunk(3).Select(string.Concat));
                Show(new[] { words.MaxBy(w => w.Length), words.MinBy(w => w.Length), words.ElementAt(^1) });
                Show(words.DistinctBy(w => w.Length).Order());
                Show(words.Take(1..^1).Index());
                """, "bbaccc dd", "ccc a dd", "a bb ccc", "(0, a) (1, ccc)");
    }

    @Test
    void datesAndTimesOnTheirOwn() {
        assertPrints("""
                Console.WriteLine(new DateOnly(2024, 2, 28).AddDays(2));
                Console.WriteLine(new TimeOnly(23, 30).AddHours(1));
                """, "03/01/2024", "00:30");
    }

    @Test
    void guardsNameTheirArgument() {
        assertPrints("""
                string title = null;
                try { ArgumentNullException.ThrowIfNull(title); }
                catch (ArgumentException e) { Console.WriteLine(e.ParamName); }
                """, "title");
    }

    @Test
    void readKeyDoesNotWaitAtTheEndOfTheInput() {
        assertPrints("Console.WriteLine(Console.ReadKey().Key);", "Enter");
    }

    @Test
    void chanceAndTheDateRepeatUnderASeed() {
        String source = "Console.Write($\"{DateTime.Today:d} {new Random().Next()} {Guid.NewGuid()}\");";
        String first = Cli.runSource(source, "run", "--seed", 1).out();
        assertThat(first).startsWith("01/01/2025 ");
        assertThat(Cli.runSource(source, "run", "--seed", 1).out()).isEqualTo(first);
    }
}
