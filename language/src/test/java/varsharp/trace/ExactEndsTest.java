package varsharp.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import varsharp.api.Event;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.embedding.CSharpContext;
import varsharp.embedding.Session;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.Heap;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.Hardware;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.Scheduler;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;

/** Compares the Merlin method with a plain mark at every statement. */
class ExactEndsTest {
    private static final int STATEMENTS = 60;

    /** A run's events, and the ids that a plain mark found at the start of each statement. */
    private record Run(List<Event> events, List<Set<Long>> marked) {}

    @Property(tries = 20, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void variablesEndExactlyWhenAPlainMarkLosesThem(@ForAll long seed, @ForAll boolean minimalClosures) {
        String source = HeapPrograms.generate(seed, STATEMENTS);
        Compilation compilation =
                Compilation.of(List.of(new SourceFile("Heap.cs", source)), new CompilerOptions(10, true));
        assertThat(compilation.hasErrors())
                .as("%s%n%s", compilation.diagnostics(), source)
                .isFalse();
        try (Session session = Session.startWithoutJit(InputStream.nullInputStream())) {
            CSharpContext context = session.enter();
            Program program = context.load(compilation, new Mode(true, minimalClosures));

            Run rarelyMarked = run(context, program, Integer.MAX_VALUE);
            assertAgreesWithMarks(rarelyMarked, source);
            assertThat(run(context, program, 0).events()).as(source).isEqualTo(rarelyMarked.events());
        }
    }

    private static void assertAgreesWithMarks(Run run, String source) {
        Set<Long> alive = new HashSet<>();
        for (Event event : run.events()) {
            switch (event) {
                case Event.Create create ->
                    assertThat(alive.add(create.variable().id())).isTrue();
                case Event.End end ->
                    assertThat(alive.remove(end.variable().id())).isTrue();
                case Event.Step step ->
                    assertThat(alive)
                            .as("alive before line %d of%n%s", step.at().line(), source)
                            .isEqualTo(run.marked().get((int) step.at().step() - 1));
                default ->
                    assertThat(event.variable() == null
                                    || alive.contains(event.variable().id()))
                            .isTrue();
            }
        }
        assertThat(alive).isEmpty();
    }

    private static Run run(CSharpContext context, Program program, int window) {
        Run run = new Run(new ArrayList<>(), new ArrayList<>());
        Tracer tracer = new Tracer(
                program,
                new TraceSetup(
                        Integer.SIZE,
                        TraceSetup.Detail.CONTENTS,
                        Vocabulary.of(program, List.of(), false),
                        Chronicle.NONE),
                run.events()::add,
                window);
        Observer marking = (Observer) Proxy.newProxyInstance(
                Observer.class.getClassLoader(), new Class<?>[] {Observer.class}, (_, method, arguments) -> {
                    if (method.getName().equals("statement")
                            && !((Span) arguments[0]).file().isLibrary()) {
                        run.marked().add(mark(program.execution()));
                    }
                    return method.invoke(tracer, arguments);
                });
        Scheduler scheduler = new Scheduler(context.env(), ScheduleChoice.standard(), Hardware.of(Options.defaults()));
        Writer ignored = Writer.nullWriter();
        Outcome outcome = program.run(new Execution(
                List.of(), Reader.nullReader(), ignored, ignored, scheduler, scheduler.memory(), marking));
        tracer.finish();
        assertThat(outcome).isEqualTo(Outcome.exit(0));
        return run;
    }

    /** Uses the tracer only to learn the ids of what the runtime's own mark reaches. */
    private static Set<Long> mark(Execution execution) {
        Set<Container> reached = Heap.mark(execution);
        Heap.extend(reached, execution.collector().finalizable());
        Set<Long> ids = new HashSet<>();
        for (Container container : reached) {
            HeapNode node = TracedHeap.peek(container);
            if (node != null && node.shown != null) {
                node.shown.forEachVariable(each -> ids.add(each.variable.id()));
            }
        }
        return ids;
    }
}
