package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Slot;

/** A piece of a variable that is read and written at once. Its content stays in the variable's own slot. */
public final class Word extends Resource {
    public final Container container;
    public final int slot;

    /** Null if the variable is one word. */
    public final WordSplit split;

    final int part;

    /** Where the latest race on it was seen, so that a loop reports that race once. */
    Span racedFrom;

    Span racedAt;

    /** Shared by the variable's words; null if it has only one. */
    private final Contents contents;

    /** The words of a split variable. They can say more than its value does: a null nullable still has all of them. */
    private static final class Contents {
        private final List<Object> words = new ArrayList<>();

        /** The value that the words stand for. The variable may since have been assigned in one go. */
        private Object value;
    }

    private Word(Container container, int slot, WordSplit split, int part, Contents contents) {
        this.container = container;
        this.slot = slot;
        this.split = split;
        this.part = part;
        this.contents = contents;
    }

    /** The words of a variable that is not a struct. */
    static Word[] of(Container container, int slot, int wordSize) {
        Slot description = container.slot(slot);
        WordSplit split = description.isAlias() ? null : WordSplit.ofVariable(description.type(), wordSize);
        Word[] words = new Word[split == null ? 1 : split.parts().size()];
        Contents contents = split == null ? null : new Contents();
        for (int part = 0; part < words.length; part++) {
            words[part] = new Word(container, slot, split, part, contents);
        }
        return words;
    }

    /** Its piece of a split value, and otherwise its variable's value. */
    Object content() {
        return split == null ? container.get(slot) : allWords().get(part);
    }

    /** What the variable holds once this word has that content. */
    Object valueWith(Object content) {
        if (split == null) {
            return content;
        }
        allWords().set(part, content);
        contents.value = split.join(contents.words.iterator());
        return contents.value;
    }

    /** Only for a word of a split value. */
    public WordSplit.Part description() {
        return split.parts().get(part);
    }

    private List<Object> allWords() {
        Object value = container.get(slot);
        if (value != contents.value || contents.words.isEmpty()) {
            contents.value = value;
            contents.words.clear();
            split.split(value, contents.words);
        }
        return contents.words;
    }
}
