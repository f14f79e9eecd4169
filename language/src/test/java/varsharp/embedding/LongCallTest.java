package varsharp.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.api.Cancellation;
import varsharp.api.Limit;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;

/** One call of the library that would take hours or gigabytes is stopped part-way, on the thread that made it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongCallTest {
    private static final String USINGS =
            "using System.Numerics; using System.Text; using System.Text.RegularExpressions;\n";

    private static final Varsharp VARSHARP = Varsharp.create();

    private final StringWriter out = new StringWriter();

    /** The call is first made with an {@code n} of 2, so that it is under way soon after the output. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
                    100000000 # BigInteger.Pow(7, n)
                    200000000 # ((BigInteger.One << n) - 1) * ((BigInteger.One << n) - 3)
                    100000000 # ((BigInteger.One << 2 * n) - 1) / ((BigInteger.One << n) / 3)
                    100000000 # (BigInteger.One << n).ToString()
                    30000000  # BigInteger.Parse(new string('7', n))
                    500000000 # BigInteger.Parse("1e" + n, System.Globalization.NumberStyles.Float)
                    200000    # BigInteger.ModPow(3, (BigInteger.One << n) - 1, (BigInteger.One << n) + 1)
                    1000000   # BigInteger.GreatestCommonDivisor(BigInteger.Pow(7, n), BigInteger.Pow(11, n))
                    2000000   # new string('a', 2 * n).Contains(new string('a', n) + "b")
                    2000000   # new string('a', 2 * n).LastIndexOf(new string('a', n) + "b")
                    2000000   # new string('a', 2 * n).Replace(new string('A', n) + "b", "", StringComparison.OrdinalIgnoreCase)
                    200000    # new string('é', 2 * n).IndexOf(new string('é', n) + "b")
                    2000000   # ("a" + new string('\\u0301', n) + new string('\\u0316', n)).Normalize()
                    90        # Regex.IsMatch(new string('a', n), "^(a|aa)+$b")
                    2000000   # Regex.IsMatch(new string('a', n), "a*?b")
                    2000000   # Regex.IsMatch(new string('é', n), "[" + new StringBuilder().Insert(0, "\\\\d", n / 2) + "]")
                    2000000   # DateTime.Now.ToString(new StringBuilder().Insert(0, "MMM ", n).ToString())
                    21        # Doubled(Rest, n) - (Doubled(Rest, n - 1) + Work)
                    """)
    void aCancellationEndsIt(int n, String call) throws RejectedException {
        String program = USINGS + "object Call(int n) => " + call + ";\n" + """
                void Rest() { }
                void Work() { }
                Action Doubled(Action action, int times) => times == 0 ? action : Doubled(action + action, times - 1);
                Call(2);
                Console.Write("begun");
                Call(%d);
                Console.Write(", ended");
                """.formatted(n);
        Cancellation cancellation = new Cancellation();
        StringWriter watched = new StringWriter() {
            @Override
            public void write(String text) {
                out.write(text);
                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
            }
        };
        assertThat(run(program, Options.defaults().withCancellation(cancellation), watched)
                        .status())
                .isEqualTo(Outcome.Status.STOPPED);
        assertThat(out).hasToString("begun");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\".PadLeft(1_000_000_000)",
                "new string('a', 30_000).Replace(\"a\", new string('b', 30_000))",
                "new StringBuilder().Insert(0, \"ab\", 400_000_000)",
                "1.ToString(\"F999999999\")",
                "BigInteger.One << 2_000_000_000",
                "Regex.Replace(new string('a', 30_000), \".+\", string.Concat(Enumerable.Repeat(\"$_\", 30_000)))",
                "Regex.IsMatch(\"\", \"(){2000000000}\")"
            })
    void theMemoryLimitEndsIt(String call) throws RejectedException {
        Options options = Options.defaults().withLimit(Limit.memory(16 << 20));
        Outcome outcome = run(USINGS + "_ = " + call + "; Console.Write(\"ended\");", options, out);
        assertThat(outcome.exitCode()).isEqualTo(Outcome.LIMIT_REACHED);
        assertThat(out).hasToString("");
    }

    private static Outcome run(String program, Options options, StringWriter output) throws RejectedException {
        return VARSHARP.run(
                List.of(new SourceFile("Program.cs", program)),
                options,
                Streams.none().withOut(output));
    }
}
