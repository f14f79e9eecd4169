package varsharp.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Names;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.WideAccess;
import varsharp.scheduling.Word;
import varsharp.scheduling.WordSplit;

/** Puts the steps of one finding into words. */
final class Wording {
    private static final int LONGEST_OUTPUT = 24;

    final Names names;
    private final List<ThreadStep> log;

    /** The classes of which the witness has several objects, so that a field's name alone would not do. */
    private final Set<RuntimeType> ambiguous = new HashSet<>();

    Wording(Names names, List<ThreadStep> log) {
        this.names = names;
        this.log = log;
    }

    void distinguish(Collection<ThreadStep> steps) {
        Map<RuntimeType, Object> first = new HashMap<>();
        for (ThreadStep step : steps) {
            for (Object mentioned :
                    Arrays.asList(step.resource instanceof Word word ? objectOf(word) : null, step.value())) {
                if (mentioned instanceof Slots object
                        && object.role() == Layout.Role.OBJECT
                        && first.computeIfAbsent(object.type(), _ -> object) != object) {
                    ambiguous.add(object.type());
                }
            }
        }
    }

    private static Container objectOf(Word word) {
        Container outer = word.container;
        while (outer instanceof Slots struct && struct.owner() != null) {
            outer = struct.owner();
        }
        return outer;
    }

    String action(ThreadStep step) {
        if (step.index() == 0) {
            return step.isEnabled()
                    ? "goes round and round"
                    : "waits for "
                            + (step.resource instanceof ModelGate gate
                                    ? gate.describe(names)
                                    : Deadlock.wanted(step, names));
        }
        return switch (step.kind) {
            case READ, WRITE, UPDATE -> access(step, (Word) step.resource);
            case PASS, ENTER -> synchronization(step, (ModelGate) step.resource);
            case OUTPUT -> step.value() instanceof String text ? "prints " + excerpt(text) : "prints";
            case SET_EXIT_CODE -> "sets the exit code";
            case EXIT -> "ends the program";
            case START, SLEEP, SPIN, REREAD -> throw new IllegalArgumentException(step.kind + " is in no witness");
        };
    }

    private String access(ThreadStep step, Word word) {
        String verb = step.kind == ThreadStep.Kind.UPDATE ? "updates " : step.writes() ? "writes " : "reads ";
        String remark = step.missed() == null ? "" : step.writes() ? " (too late to count)" : " (stale)";
        if (names.isInsideLibrary(word.container, word.slot) && step.access() == null) {
            return verb + "inside " + names.path(word.container, word.slot) + remark;
        }
        if (step.kind != ThreadStep.Kind.UPDATE) {
            return verb + part(step) + (step.writes() ? " = " : ": ") + content(step) + remark;
        }
        String variable = part(step);
        String old = names.value(step.replaced(), word.container.slot(word.slot).type());
        if (Objects.equals(step.replaced(), step.value())) {
            return "leaves " + variable + " at " + old;
        }
        return verb + variable + ": " + old + " → " + content(step) + (isAba(step) ? " (ABA)" : "");
    }

    /** Whether an update found the object that its thread had read, although others had replaced it in between. */
    boolean isAba(ThreadStep update) {
        if (update.kind != ThreadStep.Kind.UPDATE
                || !(update.replaced() instanceof Container)
                || update.index() > log.size()) {
            return false;
        }
        boolean wasReplaced = false;
        for (ThreadStep step : log.subList(0, (int) update.index() - 1).reversed()) {
            if (step.resource == update.resource && step.fiber == update.fiber) {
                return wasReplaced && step.value() == update.replaced() && update.value() != update.replaced();
            }
            wasReplaced |= step.resource == update.resource && step.writes() && step.value() != update.replaced();
        }
        return false;
    }

    /** What a step on a word covers, such as {@code range.From}, {@code Node#2.Next} or {@code total (low word)}. */
    String part(ThreadStep step) {
        Word word = (Word) step.resource;
        Container object = objectOf(word);
        String path = (ambiguous.contains(object.type()) ? names.numbered(object) + "." : "")
                + names.path(word.container, word.slot);
        List<String> pieces = new ArrayList<>();
        if (word.container instanceof Slots struct
                && struct.owner() != null
                && struct.slot(word.slot).isHidden()) {
            pieces.add(struct.slot(word.slot).name());
        }
        if (word.split != null && !step.isAtomic()) {
            pieces.add(word.description().name());
        }
        return pieces.isEmpty() ? path : path + " (" + String.join(", ", pieces) + ")";
    }

    String content(ThreadStep step) {
        Word word = (Word) step.resource;
        if (word.split == null || step.isAtomic()) {
            RuntimeType type = word.container.slot(word.slot).type();
            return type == null ? "(internal)" : names.value(step.value(), type);
        }
        if (word.description().name().endsWith(WordSplit.HAS_VALUE)) {
            return (Long) step.value() == 0 ? "False" : "True";
        }
        RuntimeType type = word.description().type();
        return type != null
                ? names.value(step.value(), type)
                : "0x" + HexFormat.of().withUpperCase().toHexDigits(((Long) step.value()).intValue());
    }

    /** A value of the whole variable that a many-word access covers. */
    String whole(WideAccess access, Object value) {
        return names.value(value, access.container.slot(access.slot).type());
    }

    private String synchronization(ThreadStep step, ModelGate gate) {
        String subject = gate.describe(names);
        if (!step.findsState()) {
            return "gives up on " + subject;
        }
        if (gate.isLock()) {
            return (step.takesLock() ? "takes " : "releases ") + subject;
        }
        if (step.initializes() && step.writes()) {
            return "starts " + subject;
        }
        if (step.waitsForState()) {
            return "waits for " + subject;
        }
        return gate.isEndOfThread() && step.writes() ? "ends" : (step.writes() ? "changes " : "checks ") + subject;
    }

    private static String excerpt(String output) {
        String text = output.strip();
        return '"' + (text.length() > LONGEST_OUTPUT ? text.substring(0, LONGEST_OUTPUT) + "..." : text) + '"';
    }
}
