package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** C# older or newer than the reference compiler's. The expected output is model-labelled, from the documentation. */
class LanguageVersionsTest {
    private static String output(int version, String source) {
        Cli.Result result = Cli.runSource(source, "run", "--langversion", version);
        assertThat(result.err()).isEmpty();
        return result.out().strip();
    }

    @Test
    void foreachHasOneVariableBeforeVersionFive() {
        String source = """
                class Program
                {
                    static void Main()
                    {
                        Action all = null;
                        foreach (int i in new[] { 1, 2, 3 }) all += () => Console.Write(i);
                        all();
                    }
                }
                """;
        assertThat(output(4, source)).isEqualTo("333");
        assertThat(output(5, source)).isEqualTo("123");
    }

    @Test
    void collectionExpressionsMakeTheirTargetType() {
        assertThat(output(12, """
                int[] array = [1, 2, 3];
                List<long> list = [0, ..array, 4];
                Span<int> span = [..array, ..array];
                HashSet<int> set = [1, ..span];
                IList<int> growable = [1];
                growable.Add(2);
                int[][] jagged = [[], [5, 6]];
                Console.Write($"{string.Join(",", list)} {span.Length} {set.Count} {growable.Count} {jagged[1][1]}");
                """)).isEqualTo("0,1,2,3,4 6 3 2 6");
    }

    @Test
    void listPatternsTestElementsAndSlices() {
        assertThat(output(11, """
                int[] cells = { 1, 2, 3 };
                static int Sum(ReadOnlySpan<int> xs) => xs is [var first, .. var rest] ? first + Sum(rest) : 0;
                Console.Write($"{Sum(cells)} {cells is [1, .., > 2]} {cells is [_, _]} {"abc" is ['a', .. "bc"]}");
                """)).isEqualTo("6 True False True");
    }

    @Test
    void aSpanOfCharactersMatchesAStringConstant() {
        assertThat(output(11, """
                ReadOnlySpan<char> text = "yes!";
                Console.Write($"{text[..3] is "yes"} {text switch { "no" => 0, "yes!" => 1, _ => 2 }}");
                """)).isEqualTo("True 1");
    }

    @Test
    void membersShareACapturedPrimaryParameterThatInitializersOnlyCopy() {
        assertThat(output(12, """
                var counter = new Counter(1);
                counter.Step();
                Console.Write($"{counter.Start} {counter.Now}");

                class Counter(int count)
                {
                    public int Start { get; } = count;
                    public int Now => count;
                    public void Step() => count++;
                }
                """)).isEqualTo("1 2");
    }
}
