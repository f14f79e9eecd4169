package varsharp.scheduling;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;

/** What an object leads to, worked out when it is first asked. Reads made through a reference are ordered after it. */
final class Reachable {
    final Container object;
    private Set<Container> reached;

    Reachable(Container object) {
        this.object = object;
    }

    /** Null unless the step has read a reference to an object. */
    static Container readBy(ThreadStep step) {
        Object found = step.kind == ThreadStep.Kind.UPDATE ? step.replaced : step.value;
        return step.kind != ThreadStep.Kind.WRITE && found instanceof Container object ? object : null;
    }

    boolean includes(Word word) {
        if (word.container == object) {
            return true;
        }
        if (reached == null) {
            reached = Collections.newSetFromMap(new IdentityHashMap<>());
            Heap.extend(reached, List.of(object));
        }
        return reached.contains(word.container);
    }
}
