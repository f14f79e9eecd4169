package varsharp.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.runtime.Execution;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;
import varsharp.trace.TraceInstrument;
import varsharp.trace.TraceOptions;
import varsharp.trace.Tracer;

/** Before there was an API, this was the only way to get a trace from Java. Each name in it has to stay. */
@SuppressWarnings("deprecation")
class ReleasedJavaTest {
    @Test
    void tracingThroughTheInternalsStillWorks() {
        var source = new varsharp.source.SourceFile("p.cs", "int n = 6; Console.Write(n * 7);");
        var options = new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, true);
        Set<String> kinds = new TreeSet<>();
        StringWriter output = new StringWriter();
        try (Session session = Session.startWithoutJit(InputStream.nullInputStream())) {
            CSharpContext context = session.enter();
            Program program = context.load(Compilation.of(List.of(source), options), new Mode(true, true));
            Tracer tracer = TraceInstrument.of(context.env())
                    .trace(
                            program,
                            new TraceOptions(32, false),
                            event -> kinds.add(event.getClass().getSimpleName()));
            var scheduler =
                    varsharp.explore.Scheduler.create(context.env(), varsharp.explore.ScheduleChoice.standard(), 32);
            var run = new Execution(List.of(), context.input(), output, output, scheduler, scheduler.memory(), tracer);
            assertThat(program.run(run).status()).hasToString("EXIT");
            tracer.finish();
        }
        assertThat(output).hasToString("42");
        assertThat(kinds).contains("Create", "End");
    }
}
