package varsharp.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The language as an embedder meets it. */
@Timeout(60)
class PolyglotTest {
    private static final String COUNTER = "class P { static int count; static int Main() => ++count; }";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Context.Builder builder() {
        return Context.newBuilder("csharp").out(out).allowCreateThread(true);
    }

    private static PolyglotException failure(Context context, String program) {
        return catchThrowableOfType(PolyglotException.class, () -> context.eval("csharp", program));
    }

    @Test
    void usesTheContextsStreamsAndArguments() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (Context context = builder()
                .in(new ByteArrayInputStream("héllo\nagain\n".getBytes(UTF_8)))
                .err(err)
                .arguments("csharp", new String[] {"世界"})
                .build()) {
            String program = "Console.Write(Console.ReadLine() + args[0]); Console.Error.Write(1); return 5;";
            assertThat(context.eval("csharp", program).asInt()).isEqualTo(5);
            assertThat(out.toString(UTF_8)).isEqualTo("héllo世界");
            assertThat(err.toString(UTF_8)).isEqualTo("1");
        }
    }

    @Test
    void knowsItsFilesByName() throws IOException {
        assertThat(Source.findLanguage(new File("../samples/recursion.cs"))).isEqualTo("csharp");
    }

    @Test
    void compileErrorsAreSyntaxErrorsWithAPlace() {
        try (Context context = builder().build()) {
            PolyglotException error = failure(context, "Console.Write(1);\nint n;\nConsole.Write(n);");
            assertThat(error.isSyntaxError()).isTrue();
            assertThat(error).hasMessageContaining("(3,15): error CS0165");
            assertThat(error.getSourceLocation().getStartLine()).isEqualTo(3);
            assertThat(error.getSourceLocation().getCharacters()).hasToString("n");
            assertThat(out.size()).isZero();
        }
    }

    @Test
    void anUnhandledExceptionHasAPlaceAndLeavesTheContextUsable() {
        try (Context context = builder().build()) {
            PolyglotException error = failure(context, "int[] none = { };\nnone[0] = 1;");
            assertThat(error.isGuestException()).isTrue();
            assertThat(error.isInternalError()).isFalse();
            assertThat(error).hasMessageContaining("System.IndexOutOfRangeException");
            assertThat(error.getSourceLocation().getStartLine()).isEqualTo(2);
            assertThat(context.eval("csharp", COUNTER).asInt()).isOne();
        }
    }

    @Test
    void staticsAreFreshInEachRunAndEachContextOfAnEngine() {
        Source source = Source.create("csharp", COUNTER);
        try (Engine engine = Engine.create("csharp");
                Context first = builder().engine(engine).build();
                Context second = builder().engine(engine).build()) {
            assertThat(first.eval(source).asInt()).isOne();
            assertThat(second.eval(source).asInt()).isOne();
            assertThat(first.eval(source).asInt()).isOne();
        }
    }

    @Test
    void aStatementLimitCannotBeCaught() {
        ResourceLimits limits =
                ResourceLimits.newBuilder().statementLimit(500, null).build();
        try (Context context = builder().resourceLimits(limits).build()) {
            String program = "Console.Write(1); try { for (;;); } catch { } finally { Console.Write(2); }";
            assertThat(failure(context, program).isResourceExhausted()).isTrue();
            assertThat(out.toString(UTF_8)).isEqualTo("1");
        } catch (PolyglotException onClose) {
            assertThat(onClose.isResourceExhausted()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) { }",
                "Console.ReadLine();",
                "Thread.Sleep(1000000);",
                "var t = new Thread(() => { while (true) { } }); t.Start(); t.Join();"
            })
    void anotherThreadCanCancel(String endless) throws IOException, InterruptedException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Context context = builder().in(new PipedInputStream(silent)).build();
            String program = "try { Console.Write(1); " + endless + " } finally { Console.Write(2); }";
            CompletableFuture<PolyglotException> running =
                    CompletableFuture.supplyAsync(() -> failure(context, program));
            while (out.size() == 0 && !running.isDone()) {
                Thread.sleep(10);
            }
            context.close(true);
            assertThat(running.join().isCancelled()).isTrue();
            assertThat(out.toString(UTF_8)).isEqualTo("1");
        }
    }

    @Test
    void aTaskWithoutLeaveToCreateThreadsNamesTheSetting() {
        try (Context context = Context.create("csharp")) {
            assertThatThrownBy(() -> context.eval("csharp", "Task.Run(() => 1).Wait();"))
                    .isInstanceOfSatisfying(
                            PolyglotException.class,
                            refusal -> assertThat(refusal.isInternalError()).isFalse())
                    .hasMessageContaining("allowCreateThread(true)");
        }
    }
}
