package varsharp.embedding;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import varsharp.api.Event;
import varsharp.api.InvalidOptionException;
import varsharp.api.Lifetimes;
import varsharp.api.Outcome;
import varsharp.api.Streams;
import varsharp.api.Why;
import varsharp.compiler.Compilation;
import varsharp.runtime.Program;
import varsharp.trace.TraceInstrument;
import varsharp.trace.TraceSetup;
import varsharp.trace.Tracer;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.lives.Inquiry;
import varsharp.trace.lives.LifetimeTable;
import varsharp.trace.lives.Subjects;
import varsharp.trace.model.Vocabulary;

/** Runs a program under the tracer for the lives of its variables and objects, with no events but notes. */
final class ChronicledRun {
    private final Launch launch;
    private final Program program;
    private final List<Event.Note> notes = new ArrayList<>();

    private ChronicledRun(Launch launch) {
        this.launch = launch;
        this.program = launch.load(true);
    }

    static Lifetimes lifetimes(Launch launch, Lifetimes.Query query) {
        ChronicledRun run = new ChronicledRun(launch);
        Vocabulary vocabulary = launch.vocabulary(run.program);
        LifetimeTable table = new LifetimeTable(query, vocabulary);
        return table.result(run.run(vocabulary, table, launch.input(), launch.streams()), run.notes);
    }

    static Why why(Launch launch, Why.Query query) {
        return new ChronicledRun(launch).why(query);
    }

    private Why why(Why.Query query) {
        Vocabulary vocabulary = launch.vocabulary(program);
        Compilation compilation = launch.compilation();
        List<String> unknown = Subjects.undeclared(
                query.names(), compilation.userTypes(), compilation.userBodies(), vocabulary.names());
        // A label such as IOException#2 or Select#3 can be that of an object whose type the text never names.
        refuse(unknown.stream().filter(name -> !name.contains("#")));
        Why answer = ask(query, vocabulary);
        refuse(unknown.stream()
                .filter(name ->
                        answer.answers().stream().noneMatch(each -> each.of().equals(name))));
        return answer;
    }

    private static void refuse(Stream<String> unknown) {
        unknown.findFirst().ifPresent(name -> {
            throw new InvalidOptionException("the program declares no type or variable named '" + name + "'");
        });
    }

    private Why ask(Why.Query query, Vocabulary vocabulary) {
        RecordedInput input = new RecordedInput(launch.input());
        Inquiry first = new Inquiry(query, vocabulary, 0);
        Outcome outcome = run(vocabulary, first, query.line() == 0 ? launch.input() : input, launch.streams());
        Why answer = first.result(outcome, List.copyOf(notes));
        if (first.skippedStep() == 0) {
            return answer;
        }
        // Which time a line runs is the last is known only afterwards.
        Inquiry second = new Inquiry(query, vocabulary, first.skippedStep());
        run(vocabulary, second, input.again(), Streams.none());
        Why exact = second.result(outcome, answer.notes());
        return exact.at() == null ? answer : exact;
    }

    private Outcome run(Vocabulary vocabulary, Chronicle chronicle, Reader input, Streams streams) {
        TraceSetup options =
                new TraceSetup(launch.options().wordSize(), TraceSetup.Detail.NOTES, vocabulary, chronicle);
        Tracer tracer = TraceInstrument.of(launch.env()).trace(program, options, note -> notes.add((Event.Note) note));
        Outcome outcome = launch.run(program, input, streams, tracer);
        tracer.finish();
        return outcome;
    }
}
