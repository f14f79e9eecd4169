package varsharp.trace.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;

/**
 * A call of a member of a library object, with the library's calls within it. What they store and drop is put down to
 * that object.
 *
 * @param scope the records with the call's parameters
 */
public record LibraryWork(HeapNode receiver, MethodSymbol member, List<Slots> scope) {
    /** Whether a call on an object is work of its own, and not a part of the work in progress, which may be null. */
    public static boolean startsWith(HeapNode object, LibraryWork outer) {
        if (!object.plan.outline.isCollection()) {
            return outer == null && object.shown != null;
        }
        return outer == null || !outer.isOnCollection() || (object.shown != null && object != outer.receiver());
    }

    public boolean isOnCollection() {
        return receiver.plan.outline.isCollection();
    }

    /** The storage of the parameters, in order. */
    public List<SlotKey> parameters() {
        List<SlotKey> found = new ArrayList<>();
        for (Slots record : scope) {
            for (int i = 0; i < record.size(); i++) {
                if (record.slot(i).symbol() instanceof ParameterSymbol parameter && !parameter.isThis()) {
                    found.add(new SlotKey(record, i));
                }
            }
        }
        found.sort(Comparator.comparingInt(
                key -> ((ParameterSymbol) key.description().symbol()).ordinal()));
        return found;
    }

    boolean wasGiven(Container object) {
        for (Slots record : scope) {
            for (int i = 0; i < record.size(); i++) {
                if (record.get(i) == object && record.slot(i).symbol() instanceof ParameterSymbol) {
                    return true;
                }
            }
        }
        return false;
    }
}
