package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import varsharp.runtime.Kind;

/** Some slots of a frame, whose values can be carried to another frame of the same function. */
final class FrameSlots {
    @CompilationFinal(dimensions = 1)
    private final int[] slots;

    @CompilationFinal(dimensions = 1)
    private final Kind[] kinds;

    FrameSlots(Map<Integer, Kind> chosen) {
        slots = new int[chosen.size()];
        kinds = chosen.values().toArray(new Kind[0]);
        int next = 0;
        for (int slot : chosen.keySet()) {
            slots[next++] = slot;
        }
    }

    /** The slots that some code reads, with their kinds. */
    static NavigableMap<Integer, Kind> readBy(Node code) {
        NavigableMap<Integer, Kind> found = new TreeMap<>();
        for (Frames.Read read : NodeUtil.findAllNodeInstances(code, Frames.Read.class)) {
            found.put(read.slot(), read.kind());
        }
        return found;
    }

    static NavigableMap<Integer, Kind> writtenBy(Node code) {
        NavigableMap<Integer, Kind> found = new TreeMap<>();
        for (Frames.Write write : NodeUtil.findAllNodeInstances(code, Frames.Write.class)) {
            found.put(write.slot(), write.kind());
        }
        return found;
    }

    @ExplodeLoop
    void copy(Frame from, Frame to) {
        for (int i = 0; i < slots.length; i++) {
            int slot = slots[i];
            if (CompilerDirectives.inInterpreter()) {
                // With assertions on, it refuses a typed read of a slot that is not assigned yet.
                from.copyTo(slot, to, slot, 1);
                continue;
            }
            switch (kinds[i]) {
                case BOOLEAN -> to.setBooleanStatic(slot, from.getBooleanStatic(slot));
                case INT -> to.setIntStatic(slot, from.getIntStatic(slot));
                case LONG -> to.setLongStatic(slot, from.getLongStatic(slot));
                case FLOAT -> to.setFloatStatic(slot, from.getFloatStatic(slot));
                case DOUBLE -> to.setDoubleStatic(slot, from.getDoubleStatic(slot));
                case OBJECT -> to.setObjectStatic(slot, from.getObjectStatic(slot));
            }
        }
    }

    /** Null if there are no slots. */
    @ExplodeLoop
    Object[] save(Frame frame) {
        Object[] values = slots.length == 0 ? null : new Object[slots.length];
        for (int i = 0; i < slots.length; i++) {
            values[i] = switch (kinds[i]) {
                case BOOLEAN -> frame.getBooleanStatic(slots[i]);
                case INT -> frame.getIntStatic(slots[i]);
                case LONG -> frame.getLongStatic(slots[i]);
                case FLOAT -> frame.getFloatStatic(slots[i]);
                case DOUBLE -> frame.getDoubleStatic(slots[i]);
                case OBJECT -> frame.getObjectStatic(slots[i]);
            };
        }
        return values;
    }

    /** With null for the values, zeroes the slots. */
    @ExplodeLoop
    void restore(Frame frame, Object[] values) {
        for (int i = 0; i < slots.length; i++) {
            Object value = values == null ? kinds[i].zero() : values[i];
            switch (kinds[i]) {
                case BOOLEAN -> frame.setBooleanStatic(slots[i], (boolean) value);
                case INT -> frame.setIntStatic(slots[i], (int) value);
                case LONG -> frame.setLongStatic(slots[i], (long) value);
                case FLOAT -> frame.setFloatStatic(slots[i], (float) value);
                case DOUBLE -> frame.setDoubleStatic(slots[i], (double) value);
                case OBJECT -> frame.setObjectStatic(slots[i], value);
            }
        }
    }
}
