package varsharp.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Memory;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.runtime.Statics;
import varsharp.symbols.FieldSymbol;
import varsharp.threading.Fence;

/** Reads and writes what threads can share one word at a time, each as a step. */
final class WordMemory implements Memory {
    private final int wordSize;
    private final Policy policy;
    private final Inspector inspector;
    private Dispatcher dispatcher;
    private Loops loops;

    WordMemory(int wordSize, Policy policy, Inspector inspector) {
        this.wordSize = wordSize;
        this.policy = policy;
        this.inspector = inspector;
    }

    void attach(Dispatcher running) {
        dispatcher = running;
        loops = new Loops(running, policy, inspector);
    }

    @Override
    public Object read(Execution execution, Container container, int slot, Span at) {
        if (dispatcher.isAlone()) {
            return execution.stores().load(container, slot);
        }
        Container outermost = Shadow.outermost(container);
        boolean isPrivate = isPrivate(outermost);
        Object value;
        if (isPrivate || !isInterleaved(outermost, container.slot(slot))) {
            journalRead(container, slot, isPrivate);
            value = execution.stores().load(container, slot);
        } else if (isOneWord(container, slot)) {
            value = readWord(execution, wordsOf(container, slot)[0], null, at);
        } else {
            value = readWide(execution, container, slot, at);
        }
        if (value instanceof Container reached && container.slot(slot).struct() == null) {
            Shadow.noteReached(reached, outermost);
        }
        return value;
    }

    @Override
    public void write(Execution execution, Container container, int slot, Object value, Span at) {
        if (dispatcher.isAlone()) {
            execution.stores().store(container, slot, value);
            return;
        }
        Container outermost = Shadow.outermost(container);
        boolean isPrivate = isPrivate(outermost);
        if (isPrivate || !isInterleaved(outermost, container.slot(slot))) {
            store(execution, container, slot, value, isPrivate);
        } else if (isOneWord(container, slot)) {
            writeWord(execution, wordsOf(container, slot)[0], null, value, at);
        } else {
            writeWide(execution, container, slot, value, at);
        }
    }

    private void store(Execution execution, Container container, int slot, Object value, boolean isPrivate) {
        SpinJournal journal = dispatcher.current().journal;
        if (journal.isRecording()) {
            SourceFacts.Interest interest = policy.facts().interestIn(container.slot(slot));
            if (interest == SourceFacts.Interest.READ) {
                journal.write(container, slot, value, isPrivate);
            } else {
                journal.count(interest == SourceFacts.Interest.PRINTED);
            }
        }
        execution.stores().store(container, slot, value);
    }

    private void journalRead(Container container, int slot, boolean isPrivate) {
        SpinJournal journal = dispatcher.current().journal;
        if (journal.isRecording() && policy.facts().interestIn(container.slot(slot)) == SourceFacts.Interest.READ) {
            journal.read(container, slot, isPrivate);
        }
    }

    private static void reportIfOutOfOrder(Execution execution, ThreadStep step) {
        if (step.missed == null) {
            return;
        }
        if (step.at != null && step.missed.at != null) {
            execution.observer().outOfOrder(step.writes, step.at, step.missed.at);
        }
        // A stale read can hand the program an object that nothing holds any more.
        if (!step.writes && step.value instanceof Container) {
            execution.observer().revive(step.value);
        }
    }

    /** Every access comes here. An initializer can get at what other threads have only through another type's statics. */
    private boolean isPrivate(Container outermost) {
        Statics initializing = dispatcher.current().hiddenInitializer;
        if (initializing != null
                && outermost != initializing.storage()
                && outermost instanceof Slots slots
                && slots.role() == Layout.Role.STATICS
                && (!Shadow.of(slots).isBookkeeping() || tellsThreadsApart(slots))) {
            dispatcher.noteReach();
        }
        return Shadow.isPrivate(outermost);
    }

    private boolean tellsThreadsApart(Slots statics) {
        return !policy.isVersion1() && dispatcher.current().guest().statics().containsValue(statics);
    }

    /** A static readonly field is written only by its type's initializer, which happens before every other use. */
    private boolean isInterleaved(Container outermost, Slot slot) {
        return !Shadow.of(outermost).isBookkeeping()
                && dispatcher.current().sections == 0
                && !(slot.symbol() instanceof FieldSymbol field && field.isStatic() && field.isReadOnly());
    }

    private boolean isOneWord(Container container, int slot) {
        return container.slot(slot).struct() == null && wordsOf(container, slot).length == 1;
    }

    private Word[] wordsOf(Container container, int slot) {
        return Shadow.of(container).words(slot, wordSize);
    }

    private ThreadStep newStep(ThreadStep.Kind kind, Word word, WideAccess access, Span at) {
        ThreadStep step = new ThreadStep(dispatcher.current(), kind, word, at);
        step.access = access;
        step.atomic = access == null && word.container.slot(word.slot).isVolatile();
        return step;
    }

    /** Gives the word's piece of a split value, and otherwise its variable's value. */
    private Object readWord(Execution execution, Word word, WideAccess access, Span at) {
        ThreadStep step = newStep(ThreadStep.Kind.READ, word, access, at);
        dispatcher.take(step);
        journalRead(word.container, word.slot, false);
        reportIfOutOfOrder(execution, step);
        if (word.part == 0) {
            step.fiber.noteRead(step);
        }
        return step.value;
    }

    private void writeWord(Execution execution, Word word, WideAccess access, Object value, Span at) {
        ThreadStep step = newStep(ThreadStep.Kind.WRITE, word, access, at);
        step.value = value;
        dispatcher.take(step);
        ThreadStep read = step.fiber.takeReadOf(word);
        ThreadStep overwritten = step.source;
        step.source = null;
        if (step.missed != null) {
            reportIfOutOfOrder(execution, step);
            step.fiber.journal.clear();
            return;
        }
        if (read != null
                && read.source != overwritten
                && overwritten.fiber != step.fiber
                && !Objects.equals(read.value, word.content())) {
            inspector.lostUpdate(read, overwritten, step);
        }
        store(execution, word.container, word.slot, word.valueWith(value), false);
    }

    private WideAccess newAccess(Container container, int slot) {
        List<Word> words = new ArrayList<>();
        collectWords(container, slot, words);
        return new WideAccess(container, slot, words);
    }

    private void collectWords(Container container, int slot, List<Word> words) {
        if (container.slot(slot).struct() == null) {
            words.addAll(Arrays.asList(wordsOf(container, slot)));
            return;
        }
        Slots struct = (Slots) container.get(slot);
        for (int i = 0; i < struct.size(); i++) {
            collectWords(struct, i, words);
        }
    }

    private Object readWide(Execution execution, Container container, int slot, Span at) {
        WideAccess access = newAccess(container, slot);
        List<Object> pieces = new ArrayList<>();
        for (Word word : access.words) {
            pieces.add(readWord(execution, word, access, at));
            report(execution, access, pieces.size() - 1, at);
        }
        access.value = assemble(container, slot, pieces.iterator());
        reportIfTorn(execution, access);
        return access.value;
    }

    private void reportIfTorn(Execution execution, WideAccess read) {
        WideAccess write = read.tornWrite();
        if (write != null) {
            execution.observer().torn(read.container, read.slot);
            inspector.torn(read, write);
        }
    }

    private Object assemble(Container container, int slot, Iterator<Object> pieces) {
        Layout layout = container.slot(slot).struct();
        if (layout != null) {
            Slots copy = (Slots) layout.allocate();
            for (int i = 0; i < copy.size(); i++) {
                copy.set(i, assemble((Slots) container.get(slot), i, pieces));
            }
            return copy;
        }
        WordSplit split = wordsOf(container, slot)[0].split;
        return split == null ? pieces.next() : split.join(pieces);
    }

    private void writeWide(Execution execution, Container container, int slot, Object value, Span at) {
        WideAccess access = newAccess(container, slot);
        access.value = container.slot(slot).type().copy(value);
        access.previous = execution.stores().load(container, slot);
        List<Object> pieces = new ArrayList<>();
        disassemble(container, slot, value, pieces);
        for (int i = 0; i < pieces.size(); i++) {
            writeWord(execution, access.words.get(i), access, pieces.get(i), at);
            report(execution, access, i, at);
        }
    }

    private void disassemble(Container container, int slot, Object value, List<Object> pieces) {
        if (container.slot(slot).struct() != null) {
            Slots struct = (Slots) container.get(slot);
            for (int i = 0; i < struct.size(); i++) {
                disassemble(struct, i, ((Slots) value).get(i), pieces);
            }
            return;
        }
        WordSplit split = wordsOf(container, slot)[0].split;
        if (split == null) {
            pieces.add(value);
        } else {
            split.split(value, pieces);
        }
    }

    private void report(Execution execution, WideAccess access, int index, Span at) {
        ThreadStep step = dispatcher.current().last;
        access.steps[index] = step;
        int count = access.steps.length;
        if (count > 1) {
            long bits = WordSplit.bitsOf(step.value);
            execution.observer().word(access.container, access.slot, step.writes, index, count, bits, at);
        }
    }

    /** A volatile or {@code Interlocked} access, which covers all the variable's words in one step; gives the old value. */
    Object atomically(Execution execution, Location variable, ThreadStep.Kind kind, UnaryOperator<Object> change) {
        Container container = variable.container();
        int slot = variable.slot();
        Container outermost = Shadow.outermost(container);
        boolean isPrivate = isPrivate(outermost);
        ThreadStep step = !isPrivate && !dispatcher.isAlone() && isInterleaved(outermost, container.slot(slot))
                ? takeAtomic(execution, wordsOf(container, slot), kind, change)
                : null;
        if (step == null && kind == ThreadStep.Kind.UPDATE) {
            dispatcher.fence(Fence.FULL);
        }
        boolean isBehind = step != null && step.missed != null;
        Object old = isBehind && !step.writes ? step.value : container.get(slot);
        Object value = change.apply(old);
        Span at = dispatcher.current().guest().position;
        if (kind != ThreadStep.Kind.WRITE) {
            journalRead(container, slot, isPrivate);
            execution.observer().indivisible();
            execution.observer().read(container, slot, old, null, at);
        }
        if (kind == ThreadStep.Kind.WRITE || value != old) {
            if (isBehind) {
                dispatcher.current().journal.clear();
            } else {
                store(execution, container, slot, value, isPrivate);
            }
            execution.observer().indivisible();
            execution.observer().write(container, slot, value, null, at);
        }
        return old;
    }

    /** One step over two words can still catch a plain write half done, and a plain read can straddle it. */
    private ThreadStep takeAtomic(
            Execution execution, Word[] words, ThreadStep.Kind kind, UnaryOperator<Object> change) {
        ThreadStep step = new ThreadStep(dispatcher.current(), kind, words[0], null);
        step.second = words.length > 1 ? words[1] : null;
        step.atomic = true;
        step.change = change;
        dispatcher.take(step);
        reportIfOutOfOrder(execution, step);
        if (step.second != null && step.missed == null) {
            if (kind != ThreadStep.Kind.WRITE) {
                reportIfTorn(execution, WideAccess.readBy(step));
            }
            // One that changes nothing, such as a failed CompareExchange, cannot be seen in part.
            boolean changes = !step.value.equals(words[0].container.get(words[0].slot));
            step.access = changes ? WideAccess.writtenBy(step) : null;
        }
        step.source = step.writes ? null : step.source;
        step.secondSource = null;
        return step;
    }

    @Override
    public void loopHead(Execution execution, Object loop, boolean first) {
        loops.beginPass(loop, first);
    }
}
