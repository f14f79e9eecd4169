package varsharp.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import varsharp.api.Exploration.Row;
import varsharp.runtime.RuntimeType;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Names;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.Word;
import varsharp.threading.Gate;
import varsharp.threading.Lock;

/** Picks the few steps of an execution that explain a finding, and puts them into words. */
final class Witnesses {
    /** The steps that matter are all shown if there are this few, and otherwise only the latest. */
    private static final int MOST_CONTEXT_ROWS = 16;

    private static final int LATEST_CONTEXT_ROWS = 6;

    private static final int LONGEST_OUTPUT = 24;

    private Witnesses() {}

    /** The key steps may be untaken ones; without any, the witness is of the whole execution. */
    static List<Row> rows(List<ThreadStep> log, List<ThreadStep> keys) {
        Comparator<ThreadStep> inOrder =
                Comparator.comparingLong(step -> step.index == 0 ? Long.MAX_VALUE : step.index);
        Set<ThreadStep> shown = new TreeSet<>(inOrder.thenComparingInt(step -> step.fiber.ordinal));
        shown.addAll(keys);
        // Context from the log would mislead if the finding lies beyond its end.
        long omittedUpTo = log.size() < Reversals.LONGEST_LOG ? addContext(log, shown) : Long.MAX_VALUE;
        List<Row> rows = new ArrayList<>();
        long previous = 0;
        for (ThreadStep step : shown) {
            boolean afterGap = previous < omittedUpTo && step.index != previous + 1;
            Fiber fiber = step.fiber;
            rows.add(new Row(
                    fiber.guest().id(), fiber.label(), step.line(), action(step), keys.contains(step), afterGap));
            previous = step.index == 0 ? Long.MAX_VALUE : step.index;
        }
        return rows;
    }

    /** Gives the index of the latest step that matters and is left out, or 0. */
    private static long addContext(List<ThreadStep> log, Set<ThreadStep> shown) {
        List<ThreadStep> latestFirst = log.reversed().stream()
                .filter(step -> matters(step) && !shown.contains(step))
                .limit(MOST_CONTEXT_ROWS + 1)
                .toList();
        if (latestFirst.size() <= MOST_CONTEXT_ROWS) {
            shown.addAll(latestFirst);
            return 0;
        }
        shown.addAll(latestFirst.subList(0, LATEST_CONTEXT_ROWS));
        return latestFirst.get(LATEST_CONTEXT_ROWS).index;
    }

    private static boolean matters(ThreadStep step) {
        if (step.access != null) {
            return step.access.words.stream().anyMatch(word -> word.contended);
        }
        return switch (step.kind) {
            case OUTPUT -> true;
            case START, SLEEP, SPIN -> false;
            case READ, WRITE, UPDATE, PASS, ENTER, EXIT -> step.resource.contended;
        };
    }

    private static String action(ThreadStep step) {
        if (step.index == 0) {
            return "waits for " + (step.resource instanceof ModelGate gate ? gate.describe() : Deadlock.wanted(step));
        }
        return switch (step.kind) {
            case READ, WRITE, UPDATE -> access(step, (Word) step.resource);
            case PASS, ENTER -> synchronization(step, (ModelGate) step.resource);
            case OUTPUT -> step.value instanceof String text ? "prints " + excerpt(text) : "prints";
            case EXIT -> "ends the program";
            case START, SLEEP, SPIN -> throw new IllegalArgumentException(step.kind + " is in no witness");
        };
    }

    private static String access(ThreadStep step, Word word) {
        String verb = step.kind == ThreadStep.Kind.UPDATE ? "updates " : step.writes ? "writes " : "reads ";
        if (Names.isInsideLibrary(word.container, word.slot)) {
            return verb + "inside " + Names.path(word.container, word.slot);
        }
        return verb + part(step) + (step.writes ? " = " : ": ") + content(step);
    }

    /** What a step on a word covers, such as {@code range.From} or {@code total (low word)}. */
    static String part(ThreadStep step) {
        Word word = (Word) step.resource;
        String path = Names.path(word.container, word.slot);
        return word.split == null || step.atomic
                ? path
                : path + " (" + word.description().name() + ")";
    }

    static String content(ThreadStep step) {
        Word word = (Word) step.resource;
        if (word.split == null || step.atomic) {
            RuntimeType type = word.container.slot(word.slot).type();
            return type == null ? "(internal)" : Names.value(step.value, type);
        }
        RuntimeType type = word.description().type();
        return type != null
                ? Names.value(step.value, type)
                : "0x" + HexFormat.of().withUpperCase().toHexDigits(((Long) step.value).intValue());
    }

    private static String synchronization(ThreadStep step, ModelGate gate) {
        if (!Gate.satisfies(step.stateBefore, step.bits)) {
            return "gives up on " + gate.describe();
        }
        if (gate.isLock()) {
            return (step.stateBefore == Lock.FREE ? "takes " : "releases ") + gate.describe();
        }
        if (step.lookingBits != 0 && step.writes) {
            return "starts " + gate.describe();
        }
        if (step.bits != Gate.ANY) {
            return "waits for " + gate.describe();
        }
        return gate.isEndOfThread() && step.writes ? "ends" : (step.writes ? "changes " : "checks ") + gate.describe();
    }

    private static String excerpt(String output) {
        String text = output.strip();
        return '"' + (text.length() > LONGEST_OUTPUT ? text.substring(0, LONGEST_OUTPUT) + "..." : text) + '"';
    }
}
