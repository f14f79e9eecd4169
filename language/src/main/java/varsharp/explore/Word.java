package varsharp.explore;

import varsharp.runtime.Container;
import varsharp.runtime.Slot;
import varsharp.source.Span;

/** A piece of a variable that is read and written at once. Its content stays in the variable's own slot. */
final class Word extends Cell {
    final Container container;
    final int slot;

    /** Null if the variable is one word. */
    final WordSplit split;

    final int part;

    /** Where the latest race on it was seen, so that a loop reports that race once. */
    Span racedFrom;

    Span racedAt;

    /** The words of a nullable's value, which exist even while it is null. The variable's words share the array. */
    private final long[] underlying;

    private Word(Container container, int slot, WordSplit split, int part, long[] underlying) {
        this.container = container;
        this.slot = slot;
        this.split = split;
        this.part = part;
        this.underlying = underlying;
    }

    /** The words of a variable that is not a struct. */
    static Word[] of(Container container, int slot, int wordSize) {
        Slot description = container.slot(slot);
        WordSplit split = description.isAlias() ? null : WordSplit.of(description.type(), wordSize);
        Word[] words = new Word[split == null ? 1 : split.count()];
        long[] underlying = split != null && split.nullable() ? new long[words.length] : null;
        for (int part = 0; part < words.length; part++) {
            words[part] = new Word(container, slot, split, part, underlying);
        }
        return words;
    }

    /** Its bits if it is part of a split value, and otherwise its variable's value. */
    Object content() {
        return split == null ? container.get(slot) : (Object) allBits()[part];
    }

    /** What the variable holds once this word has that content. */
    Object valueWith(Object content) {
        if (split == null) {
            return content;
        }
        long[] bits = allBits();
        bits[part] = (Long) content;
        if (underlying != null) {
            System.arraycopy(bits, 0, underlying, 0, bits.length);
        }
        return split.join(bits);
    }

    private long[] allBits() {
        Object value = container.get(slot);
        return value == null && underlying[0] == 0 ? underlying : split.split(value);
    }
}
