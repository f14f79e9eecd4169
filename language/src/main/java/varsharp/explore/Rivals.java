package varsharp.explore;

import java.util.ArrayList;
import java.util.List;

/** The latest steps on one resource: the run of commuting ones that is under way, and the run before it. */
final class Rivals {
    /** Null if no step has changed it. */
    Occurrence lastWrite;

    private List<Occurrence> current = new ArrayList<>(2);
    private List<Occurrence> previous = new ArrayList<>(2);
    private Object family;

    /** Each thread's latest step with which one of this family, or of none, conflicts. */
    List<Occurrence> of(Object newcomer) {
        return newcomer != null && newcomer == family ? previous : current;
    }

    void add(Occurrence added, Object itsFamily) {
        if (itsFamily == null || itsFamily != family) {
            List<Occurrence> spare = previous;
            previous = current;
            current = spare;
            current.clear();
            family = itsFamily;
        }
        for (int i = current.size() - 1; i >= 0; i--) {
            if (current.get(i).step.fiber == added.step.fiber) {
                current.set(i, added);
                return;
            }
        }
        current.add(added);
    }
}
