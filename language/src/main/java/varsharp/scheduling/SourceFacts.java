package varsharp.scheduling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.compiler.Compilation;
import varsharp.runtime.Slot;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Symbol;

/** What the program's text shows about its counters and loops, which spares a search executions that differ in vain. */
public final class SourceFacts {
    /** Knows nothing. */
    public static final SourceFacts NONE = new SourceFacts();

    /** How much the program cares about a variable that it counts in. */
    enum Interest {
        NONE,
        PRINTED,
        READ
    }

    final IdentityHashMap<Symbol, Interest> counters = new IdentityHashMap<>();
    final Set<Span> additions = new HashSet<>();
    final Set<Span> addingSections = new HashSet<>();
    final Set<Span> exitlessLoops = new HashSet<>();
    final List<Span> loopTests = new ArrayList<>();
    final Set<Span> keptAssertions = new HashSet<>();

    SourceFacts() {}

    public static SourceFacts of(Compilation compilation) {
        return new SourceSurvey(compilation).survey();
    }

    boolean hasCounters() {
        return !counters.isEmpty();
    }

    Interest interestIn(Slot slot) {
        if (counters.isEmpty() || slot.symbol() == null) {
            return Interest.READ;
        }
        return counters.getOrDefault(
                slot.symbol() instanceof FieldSymbol field ? field.definition() : slot.symbol(), Interest.READ);
    }

    /**
     * Whether the step is part of adding to an integer, with no use for the old or the new value: {@code n += 2;} or
     * {@code Interlocked.Increment(ref n);}. Whole additions give the same result in any order.
     */
    public boolean isAddition(ThreadStep step) {
        return additions.contains(step.at) && (step.kind == ThreadStep.Kind.UPDATE || !step.atomic);
    }

    /** Whether the step begins a lock statement that calls nothing and adds to some variable. */
    public boolean isAddingSection(ThreadStep step) {
        return step.takesLock() && addingSections.contains(step.at);
    }

    /** Whether the program has a loop that is written to go on for ever. */
    public boolean hasExitlessLoop() {
        return !exitlessLoops.isEmpty();
    }

    /** Whether the statement is an assertion that the compiler would have left out, so that the program goes on. */
    boolean isKeptAssertion(Span statement) {
        return keptAssertions.contains(statement);
    }

    boolean isExitless(Object loop) {
        return loop instanceof Span span && exitlessLoops.contains(span);
    }

    /** Whether the step is in a condition that decides if a loop goes on. */
    public boolean isLoopTest(ThreadStep step) {
        Span at = step.at;
        return at != null
                && loopTests.stream()
                        .anyMatch(test ->
                                test.file() == at.file() && test.start() <= at.start() && at.end() <= test.end());
    }
}
