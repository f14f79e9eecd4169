package varsharp.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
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

/** Reads and writes what threads can share one word at a time, each as a step. */
final class WordMemory implements Memory {
    private final int wordSize;
    private final Policy policy;
    private final Inspector inspector;
    private Dispatcher dispatcher;
    private int quietPasses;
    private long quietSince;

    WordMemory(int wordSize, Policy policy, Inspector inspector) {
        this.wordSize = wordSize;
        this.policy = policy;
        this.inspector = inspector;
    }

    void attach(Dispatcher running) {
        dispatcher = running;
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
            dispatcher.current().journal.read(container, slot, isPrivate);
            value = execution.stores().load(container, slot);
        } else if (isOneWord(container, slot)) {
            value = readWord(wordsOf(container, slot)[0], null, at);
        } else {
            value = readWide(execution, container, slot, at);
        }
        if (value instanceof Container reached && container.slot(slot).struct() == null) {
            Shadow.of(reached).reachedThrough(container, slot);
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
            takeWrite(wordsOf(container, slot)[0], null, value, at);
            store(execution, container, slot, value, false);
        } else {
            writeWide(execution, container, slot, value, at);
        }
    }

    private void store(Execution execution, Container container, int slot, Object value, boolean isPrivate) {
        dispatcher.current().journal.write(container, slot, value, isPrivate);
        execution.stores().store(container, slot, value);
    }

    /** Every access comes here. An initializer can get at what other threads have only through another type's statics. */
    private boolean isPrivate(Container outermost) {
        Statics initializing = dispatcher.current().hiddenInitializer;
        if (initializing != null
                && outermost != initializing.storage()
                && outermost instanceof Slots slots
                && slots.role() == Layout.Role.STATICS
                && !Shadow.of(slots).isBookkeeping()) {
            dispatcher.noteReach();
        }
        return Shadow.isPrivate(outermost);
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
    private Object readWord(Word word, WideAccess access, Span at) {
        ThreadStep step = newStep(ThreadStep.Kind.READ, word, access, at);
        dispatcher.take(step);
        step.fiber.journal.read(word.container, word.slot, false);
        if (word.part == 0) {
            step.fiber.noteRead(step);
        }
        return step.value;
    }

    private void takeWrite(Word word, WideAccess access, Object value, Span at) {
        ThreadStep step = newStep(ThreadStep.Kind.WRITE, word, access, at);
        step.value = value;
        dispatcher.take(step);
        ThreadStep read = step.fiber.takeReadOf(word);
        ThreadStep overwritten = step.source;
        step.source = null;
        if (read != null && read.source != overwritten && overwritten.fiber != step.fiber) {
            inspector.lostUpdate(read, overwritten, step);
        }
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
            pieces.add(readWord(word, access, at));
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
            Word word = access.words.get(i);
            takeWrite(word, access, pieces.get(i), at);
            store(execution, word.container, word.slot, word.valueWith(pieces.get(i)), false);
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
        if (!isPrivate && !dispatcher.isAlone() && isInterleaved(outermost, container.slot(slot))) {
            takeAtomic(execution, wordsOf(container, slot), kind, change);
        }
        Object old = container.get(slot);
        Object value = change.apply(old);
        Span at = dispatcher.current().guest().position;
        if (kind != ThreadStep.Kind.WRITE) {
            dispatcher.current().journal.read(container, slot, isPrivate);
            execution.observer().indivisible();
            execution.observer().read(container, slot, old, null, at);
        }
        if (kind == ThreadStep.Kind.WRITE || value != old) {
            store(execution, container, slot, value, isPrivate);
            execution.observer().indivisible();
            execution.observer().write(container, slot, value, null, at);
        }
        return old;
    }

    /** One step over two words can still catch a plain write half done, and a plain read can straddle it. */
    private void takeAtomic(Execution execution, Word[] words, ThreadStep.Kind kind, UnaryOperator<Object> change) {
        ThreadStep step = new ThreadStep(dispatcher.current(), kind, words[0], null);
        step.second = words.length > 1 ? words[1] : null;
        step.atomic = true;
        step.change = change;
        dispatcher.take(step);
        if (step.second != null) {
            if (kind != ThreadStep.Kind.WRITE) {
                reportIfTorn(execution, WideAccess.readBy(step));
            }
            // One that changes nothing, such as a failed CompareExchange, cannot be seen in part.
            boolean changes = !step.value.equals(words[0].container.get(words[0].slot));
            step.access = changes ? WideAccess.writtenBy(step) : null;
        }
        step.source = null;
        step.secondSource = null;
    }

    @Override
    public void loopHead(Execution execution, Object loop, boolean first) {
        policy.loopPass();
        if (dispatcher.isUnobserved()) {
            return;
        }
        Fiber me = dispatcher.current();
        int depth = me.guest().activations().size();
        if (!first && me.journal.wasSpin(loop, depth, me.isBackground() && policy.tracksOrder())) {
            dispatcher.take(new ThreadStep(me, ThreadStep.Kind.SPIN, null, null));
        } else {
            yieldIfQuietTooLong(me);
        }
        me.journal.beginPass(loop, depth);
    }

    /** A loop over nothing but locals takes no steps, and would otherwise never let another thread run. */
    private void yieldIfQuietTooLong(Fiber me) {
        if (quietSince != dispatcher.steps()) {
            quietSince = dispatcher.steps();
            quietPasses = 0;
        }
        if (++quietPasses == Dispatcher.TURN_LENGTH) {
            dispatcher.clock().countWork(quietPasses);
            ThreadStep pause = new ThreadStep(me, ThreadStep.Kind.SLEEP, null, null);
            pause.deadline = dispatcher.clock().now();
            dispatcher.take(pause);
        }
    }
}
