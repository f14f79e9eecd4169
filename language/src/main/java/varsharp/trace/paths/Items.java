package varsharp.trace.paths;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import varsharp.display.Entries;
import varsharp.runtime.Container;
import varsharp.trace.model.SlotKey;

/** Finds which item of a collection a slot is. Its answers are good while the heap does not change. */
final class Items {
    private final Entries entries;
    private final int mostEntries;
    private final IdentityHashMap<Container, Map<SlotKey, Entries.Entry>> known = new IdentityHashMap<>(2);

    Items(Entries entries, int mostEntries) {
        this.entries = entries;
        this.mostEntries = mostEntries;
    }

    /** Null if the slot is neither an item nor a key, among the entries that are looked at. */
    Entries.Entry find(Container collection, SlotKey slot) {
        return known.computeIfAbsent(collection, this::index).get(slot);
    }

    private Map<SlotKey, Entries.Entry> index(Container collection) {
        Map<SlotKey, Entries.Entry> index = new HashMap<>();
        entries.forEach(collection, entry -> {
            index.put(new SlotKey(entry.items(), entry.itemSlot()), entry);
            if (entry.keys() != null) {
                index.put(new SlotKey(entry.keys(), entry.keySlot()), entry);
            }
            return index.size() < mostEntries;
        });
        return index;
    }
}
