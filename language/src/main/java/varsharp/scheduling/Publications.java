package varsharp.scheduling;

import java.util.ArrayDeque;
import java.util.Deque;
import varsharp.runtime.Container;

/**
 * The order that storing a reference gives: what the storing thread had done to the object, and to all that it leads to,
 * comes before any access that another thread makes through that reference.
 */
final class Publications {
    /** A lock-free structure is read through ever new references, and only the latest are still in use. */
    private static final int MOST_KEPT = 256;

    private final Deque<Receipt> receipts = new ArrayDeque<>(0);

    /** A read got a reference from a store that nothing else orders before it. */
    private record Receipt(ThreadStep read, long[] known, ThreadStep store, Reachable contents) {}

    void noteRead(ThreadStep read) {
        ThreadStep store = read.source;
        Container object = store == null || read.fiber.knows(store) ? null : Reachable.readBy(read);
        if (object == null) {
            return;
        }
        for (Receipt receipt : receipts) {
            if (receipt.store() == store && receipt.read().fiber == read.fiber) {
                return;
            }
        }
        if (receipts.size() == MOST_KEPT) {
            receipts.removeFirst();
        }
        receipts.add(new Receipt(read, Clocks.join(store.known, Clocks.EMPTY, store), store, new Reachable(object)));
    }

    boolean order(Word word, ThreadStep earlier, ThreadStep later) {
        for (Receipt receipt : receipts) {
            if (Clocks.covers(receipt.known(), earlier)
                    && receipt.read() != later
                    && later.fiber.knows(receipt.read())
                    && receipt.contents().includes(word)) {
                return true;
            }
        }
        return false;
    }
}
