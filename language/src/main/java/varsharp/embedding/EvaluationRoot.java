package varsharp.embedding;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import varsharp.api.Diagnostic;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.runtime.Execution;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.ScheduleChoice;

/** A source that an embedder has parsed. Each call runs it as a fresh program and gives its exit code. */
final class EvaluationRoot extends RootNode {
    private final Source source;

    /** A running program owns its compilation, so the one that was made to find errors serves only the first run. */
    private final AtomicReference<Compilation> unused;

    EvaluationRoot(CSharpLanguage language, Source source) {
        super(language);
        this.source = source;
        this.unused = new AtomicReference<>(compile());
    }

    /** Compiles on a thread of its own, because deep source needs more stack than an embedder's thread may have. */
    private Compilation compile() {
        List<SourceFile> files =
                List.of(new SourceFile(source.getName(), source.getCharacters().toString()));
        CompilerOptions options = new CompilerOptions(null, true);
        Compilation compilation = DeepStack.call(_ -> Compilation.of(files, options));
        List<Diagnostic> errors =
                compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            String message = errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
            throw new CSharpException(
                    ExceptionType.PARSE_ERROR,
                    message,
                    section(errors.getFirst().span()));
        }
        return compilation;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run();
    }

    @TruffleBoundary
    private int run() {
        Compilation first = unused.getAndSet(null);
        Compilation compilation = first == null ? compile() : first;
        CSharpContext context = CSharpContext.current();
        Env env = context.env();
        Program program = context.load(
                compilation, Mode.DEBUGGABLE, Map.of(compilation.sources().getFirst(), source));
        Execution execution = context.newExecution(
                program,
                Options.defaults().withArguments(List.of(env.getApplicationArguments())),
                context.input(),
                context.streams(),
                ScheduleChoice.standard(),
                Observer.NONE);
        Outcome outcome = program.run(execution);
        if (outcome.status() == Outcome.Status.EXIT) {
            return outcome.exitCode();
        }
        String report = outcome.report().isEmpty()
                ? "the output stream is closed"
                : outcome.report().strip();
        throw new CSharpException(ExceptionType.RUNTIME_ERROR, report, section(outcome.location()));
    }

    private SourceSection section(Span span) {
        return span == null || span.file().isLibrary() ? null : source.createSection(span.start(), span.length());
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
