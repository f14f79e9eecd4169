package varsharp.trace;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.TraceSink;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;

/** Notes a variable that keeps an object alive only because a delegate uses another variable of the same closure. */
final class SharedClosures {
    private final Set<Span> noted = new HashSet<>();

    /** Learns the last step in which a node was reachable. Only delegates matter. */
    void reachableUntil(HeapNode node, long step) {
        if (node.shown == null || !(node.container instanceof DelegateObject delegate) || node.shown.uses.isEmpty()) {
            return;
        }
        for (Capture.Use use : node.shown.uses) {
            use.cell().capture.neededUntil = Math.max(use.cell().capture.neededUntil, step);
        }
        keep(delegate.target(), node.shown, step);
    }

    private static void keep(Object environment, Shown delegate, long step) {
        if (!(environment instanceof Slots closure) || closure.role() != Layout.Role.CLOSURE) {
            return;
        }
        Shown shown = TracedHeap.peek(closure).shown;
        if (shown != null && shown.exit != null && step > shown.exit.keptUntil) {
            shown.exit.keeper = delegate;
            shown.exit.keptUntil = step;
        }
        for (int i = 0; i < closure.size(); i++) {
            keep(closure.get(i), delegate, step);
        }
    }

    /** Looks back over the life of a closure that outlived its scope and is now ending. */
    void review(ScopeExit exit, Moment end, TraceSink sink) {
        ShownVariable[] cells = exit.closure.shown.cells;
        for (int i = 0; exit.keeper != null && i < cells.length; i++) {
            ShownVariable cell = cells[i];
            if (cell == null || cell.capture == null || !heldToTheLast(exit.closure.container, i, end)) {
                continue;
            }
            long needed = Math.max(exit.at.step(), cell.capture.neededUntil);
            if (exit.keptUntil > needed && noted.add(cell.variable.declaration())) {
                sink.accept(new Event.Note(end, Event.Surprise.SHARED_CLOSURE, cell.variable, text(cell, exit.keeper)));
            }
        }
    }

    /** Sharing does no harm unless the variable refers to an object that nothing else keeps for longer. */
    private static boolean heldToTheLast(Container closure, int slot, Moment end) {
        return !closure.slot(slot).type().isValueType()
                && closure.get(slot) instanceof Container object
                && !TracedHeap.peek(object).lastHeld.isAfter(end);
    }

    private static String text(ShownVariable cell, Shown keeper) {
        String used = keeper.uses.stream()
                .map(use -> "'" + use.cell().variable.name() + "'")
                .collect(Collectors.joining(" and "));
        return "'" + cell.variable.name() + "' and what it refers to were kept alive by the " + keeper.code
                + ", which uses only " + used + ": captured variables of one scope share a closure.";
    }
}
