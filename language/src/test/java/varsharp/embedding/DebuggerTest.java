package varsharp.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedCallback;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

/** Truffle's debugger stops at lines, steps and reads variables. */
class DebuggerTest {
    private static final String PROGRAM = """
            class Node { public int Value = 4; public Node Next; }
            class Program {
                static int Twice(ref int number) {
                    number *= 2;
                    return number;
                }
                static void Main() {
                    int total = 3;
                    Console.WriteLine(total);
                    Twice(ref total);
                    for (uint i = uint.MaxValue; i != 0; i++) {
                        string name = "a"; char letter = 'b'; double half = 0.5; bool done = true;
                        Console.WriteLine(name);
                    }
                    var node = new Node(); long[] sizes = { 7, 8 };
                    Action show = () => {
                        Console.WriteLine(total);
                    };
                    show();
                }
            }
            """;

    @Test
    void stepsOverTheLibraryAndIntoAndOutOfMethods() {
        List<Integer> lines = new ArrayList<>();
        debug(
                9,
                event -> event.prepareStepInto(1),
                event -> {
                    lines.add(event.getSourceSection().getStartLine());
                    event.prepareStepInto(1);
                },
                event -> {
                    lines.add(event.getSourceSection().getStartLine());
                    event.prepareStepOut(1);
                },
                event -> {
                    lines.add(event.getSourceSection().getStartLine());
                    event.prepareStepOver(1);
                },
                event -> lines.add(event.getSourceSection().getStartLine()));
        assertThat(lines).containsExactly(10, 4, 10, 11);
    }

    @Test
    void readsVariablesByScopeFromTheInsideOut() {
        debug(13, event -> {
            DebugScope body = event.getTopStackFrame().getScope();
            assertThat(describe(body)).isEqualTo("name=\"a\" letter='b' half=0.5 done=True");
            assertThat(describe(body.getParent())).isEqualTo("i=4294967295");
            assertThat(body.getParent().getDeclaredValue("i").asLong()).isEqualTo(4294967295L);
            assertThat(body.getParent().getParent().getDeclaredValue("total").asInt())
                    .isEqualTo(6);
        });
    }

    @Test
    void readsThroughARefAndInTheCallersFrame() {
        debug(5, event -> {
            List<String> frames = new ArrayList<>();
            for (DebugStackFrame frame : event.getStackFrames()) {
                if (!frame.isInternal()) {
                    frames.add(frame.getName() + ": " + describe(frame.getScope()));
                }
            }
            assertThat(frames).hasSize(2);
            assertThat(frames.get(0)).contains("Twice").endsWith("number=6");
            assertThat(frames.get(1)).contains("Main", "total=6");
        });
    }

    @Test
    void readsFieldsAndElements() {
        debug(19, event -> {
            DebugScope scope = event.getTopStackFrame().getScope();
            DebugValue node = scope.getDeclaredValue("node");
            assertThat(node.getProperty("Value").asInt()).isEqualTo(4);
            assertThat(node.getProperty("Next").isNull()).isTrue();
            assertThat(scope.getDeclaredValue("sizes").getArray().stream().map(DebugValue::asLong))
                    .containsExactly(7L, 8L);
        });
    }

    @Test
    void readsCapturedVariablesInsideALambda() {
        debug(17, event -> {
            List<String> scopes = new ArrayList<>();
            for (DebugScope scope = event.getTopStackFrame().getScope(); scope != null; scope = scope.getParent()) {
                scopes.add(describe(scope));
            }
            assertThat(scopes).anyMatch(variables -> variables.startsWith("total=6"));
        });
    }

    private static String describe(DebugScope scope) {
        StringJoiner variables = new StringJoiner(" ");
        for (DebugValue value : scope.getDeclaredValues()) {
            variables.add(value.getName() + "=" + value.toDisplayString());
        }
        return variables.toString();
    }

    /** Runs the program with a breakpoint, and gives each suspension to the next handler. */
    private static void debug(int line, SuspendedCallback... handlers) {
        Deque<SuspendedCallback> waiting = new ArrayDeque<>(List.of(handlers));
        Source source = Source.create("csharp", PROGRAM);
        try (Context context = Context.newBuilder("csharp")
                        .out(OutputStream.nullOutputStream())
                        .build();
                DebuggerSession session = Debugger.find(context.getEngine())
                        .startSession(event -> waiting.remove().onSuspend(event))) {
            session.install(Breakpoint.newBuilder(source.getURI()).lineIs(line).build());
            context.eval(source);
        }
        assertThat(waiting).as("handlers that were never reached").isEmpty();
    }
}
