package varsharp.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Row;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.Witness;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Mishap;
import varsharp.scheduling.ThreadStep;

/** Gathers the distinct outcomes and failures of all executions. */
final class Endings {
    private static final int MOST_OUTCOMES = 20_000;
    private static final int MOST_FAILURES = 100;
    private static final int MOST_OUTCOME_WITNESSES = 100;

    private final Evidence evidence;
    private final Map<List<Object>, Best<Ending>> outcomes = new LinkedHashMap<>();
    private final Map<String, Best<Ending>> failures = new LinkedHashMap<>();

    /** Exceptions that were unobserved when the program ended, while some thread might yet have observed them. */
    private final Map<String, Best<Ending>> unsettled = new LinkedHashMap<>();

    private final Set<Status> seen = EnumSet.noneOf(Status.class);
    private long outputLength;
    private boolean hasAllOutputs = true;
    private boolean hasSettled;

    Endings(Evidence evidence) {
        this.evidence = evidence;
    }

    void add(Outcome outcome) {
        Status status = switch (outcome.status()) {
            case EXIT -> Status.EXIT;
            case THROWS, STACK_OVERFLOW -> Status.THROWS;
            case DEADLOCK -> Status.DEADLOCK;
            case STOPPED -> throw new IllegalArgumentException("the execution did not end");
        };
        seen.add(status);
        hasSettled =
                hasSettled || (status == Status.EXIT && evidence.dispatcher().isQuiet());
        String output = evidence.output();
        Supplier<Ending> ending = () -> describe(status, outcome, output);
        List<Object> key = List.of(status, outcome.exitCode(), output);
        if (outcomes.containsKey(key) || (outcomes.size() < MOST_OUTCOMES && outputLength < Transcript.MOST_OUTPUT)) {
            outputLength += outcomes.containsKey(key) ? 0 : output.length();
            outcomes.computeIfAbsent(key, _ -> new Best<>()).offer(evidence, ending);
        } else {
            hasAllOutputs = false;
        }
        if (status != Status.EXIT) {
            offer(failures, outcome.report(), ending);
        }
    }

    private Ending describe(Status status, Outcome outcome, String output) {
        Wording wording = evidence.wording();
        if (status == Status.DEADLOCK) {
            List<ThreadStep> keys = new ArrayList<>();
            for (Fiber fiber : Deadlock.stuck(evidence.dispatcher())) {
                keys.addAll(fiber.lockings());
                keys.add(fiber.pending());
            }
            Witness witness = evidence.witness(wording, keys, Witnesses.Context.BESIDE_LOCKS);
            return new Ending(
                    status, outcome.exitCode(), output, outcome.report(), witness, Cures.ofDeadlock(wording, evidence));
        }
        if (status == Status.THROWS) {
            return failure(status, outcome.exitCode(), outcome.report(), outcome.location(), "throws");
        }
        Witness witness = outcomes.size() <= MOST_OUTCOME_WITNESSES
                ? evidence.witness(wording, List.of(), Witnesses.Context.SHARED)
                : evidence.witness(List.of());
        return new Ending(status, outcome.exitCode(), output, outcome.report(), witness, Cures.ofWeakSteps(evidence));
    }

    void add(Mishap mishap) {
        boolean asserts = mishap.kind() == Mishap.Kind.ASSERTION;
        Span at = asserts ? evidence.dispatcher().current().guest().position : null;
        Status status = asserts ? Status.ASSERTION : Status.UNOBSERVED;
        offer(
                mishap.isSettled() ? failures : unsettled,
                mishap.text(),
                () -> failure(status, 0, mishap.text(), at, "fails the assertion"));
    }

    /** The witness ends with the failure itself, if that has a place. */
    private Ending failure(Status status, int exitCode, String detail, Span at, String action) {
        Wording wording = evidence.wording();
        List<Row> rows = new ArrayList<>(
                evidence.witness(wording, List.of(), Witnesses.Context.SHARED).rows());
        if (at != null && !rows.isEmpty()) {
            Fiber fiber = evidence.dispatcher().finisher();
            rows.add(new Row(fiber.guest().id(), fiber.label(), at.line(), action, true, false));
        }
        return new Ending(
                status,
                exitCode,
                evidence.output(),
                detail,
                evidence.witness(rows),
                Cures.ofFailure(status, wording, evidence));
    }

    private void offer(Map<String, Best<Ending>> group, String detail, Supplier<Ending> ending) {
        if (group.size() < MOST_FAILURES || group.containsKey(detail)) {
            group.computeIfAbsent(detail, _ -> new Best<>()).offer(evidence, ending);
        }
    }

    boolean has(Status status) {
        return seen.contains(status);
    }

    boolean hasAllOutputs() {
        return hasAllOutputs;
    }

    int outcomeCount() {
        return outcomes.size();
    }

    int failureCount() {
        return failures.size();
    }

    List<Ending> outcomes() {
        return outcomes.values().stream().map(Best::get).toList();
    }

    /** The worst come first. Where other threads never stop, an exception cannot be left until they have. */
    List<Ending> failures() {
        Map<String, Best<Ending>> all = new LinkedHashMap<>(failures);
        if (!hasSettled) {
            unsettled.forEach(all::putIfAbsent);
        }
        return all.values().stream()
                .map(Best::get)
                .sorted(Comparator.<Ending, Boolean>comparing(
                                failure -> failure.witness().expiry() != null)
                        .thenComparing(Ending::status)
                        .thenComparingInt(
                                failure -> failure.witness().schedule().length()))
                .toList();
    }
}
