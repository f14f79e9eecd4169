package varsharp.scheduling;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.threading.Lock;

/** What the scheduler keeps beside a container: its words, its lock, and whose it is. */
final class Shadow extends StateDigest.Stamp implements Container.Sidecar {
    private final Container container;
    private Word[][] words;
    private Set<Word> atomicWords;
    private Ownership ownership;

    Lock lock;

    /** Sums up which of its words are frozen. */
    long frozenWords;

    private enum Ownership {
        USER,
        /** The library's, but what it holds, such as a task's result, may be the user's. */
        SYNCHRONIZER,
        /** The library's, and so are the arrays and library objects that it holds. */
        CACHE
    }

    private Shadow(Container container) {
        this.container = container;
    }

    static Shadow of(Container container) {
        if (container.memoryData == null) {
            container.memoryData = new Shadow(container);
        }
        return (Shadow) container.memoryData;
    }

    /** The object, array, statics or scope that a struct is stored in; any other container itself. */
    static Container outermost(Container container) {
        Container outer = container;
        while (outer instanceof Slots slots && slots.owner() != null) {
            outer = slots.owner();
        }
        return outer;
    }

    /** Whether only one thread can reach an outermost container: locals that nothing captures, and temporaries. */
    static boolean isPrivate(Container outermost) {
        return outermost instanceof Slots slots
                && switch (slots.role()) {
                    case LOCALS, ACTIVATION, STRUCT -> true;
                    case OBJECT, STATICS, CLOSURE -> false;
                };
    }

    /**
     * Whether this is the library's own bookkeeping, which is neither interleaved nor checked for races: its statics and
     * closures, and the objects of its thread-safe types. A {@code List<T>} is not, so sharing one is reported.
     */
    boolean isBookkeeping() {
        return ownership() != Ownership.USER;
    }

    private Ownership ownership() {
        if (ownership == null) {
            ownership = container instanceof Slots slots ? ownershipOf(slots.layout()) : Ownership.USER;
        }
        return ownership;
    }

    private static Ownership ownershipOf(Layout layout) {
        if (!isLibrary(layout)) {
            return Ownership.USER;
        }
        if (!(layout.subject() instanceof NamedType type)) {
            return Ownership.SYNCHRONIZER;
        }
        String name = type.qualifiedName();
        if (name.startsWith("System.Threading.")
                || name.startsWith("System.Collections.Concurrent.")
                || name.startsWith("System.Runtime.CompilerServices.Async")
                || name.startsWith("System.Timers.")
                || name.endsWith("Exception")) {
            return Ownership.SYNCHRONIZER;
        }
        return layout.role() == Layout.Role.STATICS || name.equals("System.RuntimeType")
                ? Ownership.CACHE
                : Ownership.USER;
    }

    private static boolean isLibrary(Layout layout) {
        Symbol subject = layout.subject();
        return subject != null
                && subject.span() != null
                && subject.span().file().isLibrary();
    }

    /** The words of a variable that is not a struct. */
    Word[] words(int slot, int wordSize) {
        if (words == null) {
            words = new Word[container.size()][];
        }
        if (words[slot] == null) {
            words[slot] = Word.of(container, slot, wordSize);
        }
        return words[slot];
    }

    /** Under a weak memory, an atomic step has touched one of its words, or two. */
    void noteAtomic(Word word, Resource high) {
        if (atomicWords == null) {
            atomicWords = new TreeSet<>(
                    Comparator.<Word>comparingInt(each -> each.slot).thenComparingInt(each -> each.part));
        }
        atomicWords.add(word);
        if (high instanceof Word other) {
            atomicWords.add(other);
        }
    }

    Collection<Word> atomicWords() {
        return atomicWords == null ? List.of() : atomicWords;
    }

    /** Notes that a reference to a container was read from a variable of the outermost one. */
    static void noteReached(Container reached, Container outermost) {
        if (outermost.memoryData instanceof Shadow outer
                && outer.ownership == Ownership.CACHE
                && !(reached instanceof Slots slots && !isLibrary(slots.layout()))
                && of(reached).ownership() == Ownership.USER) {
            of(reached).ownership = Ownership.CACHE;
        }
    }
}
