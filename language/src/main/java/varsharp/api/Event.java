package varsharp.api;

import java.util.List;

/** One thing that happened in a run. Events are immutable, and hold nothing of the program's heap. */
public sealed interface Event {
    Moment at();

    EventKind kind();

    /** The variable that this event is about, or null. */
    default Variable variable() {
        return null;
    }

    /** Why a variable ended. */
    enum Reason {
        SCOPE,
        UNREACHABLE,
        FINALIZED,
        EXIT
    }

    /** How control entered or left a function. */
    enum Transfer {
        CALLED,
        RESUMED,
        RETURNED,
        THREW,
        SUSPENDED
    }

    /** What has become of a thread's wish for a lock. */
    enum LockState {
        /** The thread asks for the lock, and waits if another owns it. */
        ASKED,
        /** The wait has ended without it. */
        MISSED,
        TAKEN,
        RELEASED
    }

    /** The surprises that a note can point out. */
    enum Surprise {
        LOOP_CAPTURE,
        SHARED_CLOSURE,
        LOST_MUTATION,
        EARLY_STATIC_READ,
        REMOVED_NOTHING,
        HALF_BUILT,
        STALE
    }

    /** A statement is about to run. */
    record Step(Moment at) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.STEP;
        }
    }

    /**
     * A variable begins.
     *
     * @param aliasOf the shown storage that an alias names, or null
     * @param elements the first values of a long array
     */
    record Create(Moment at, Variable variable, Value value, StoragePart aliasOf, List<Value> elements)
            implements Event {
        @Override
        public EventKind kind() {
            return EventKind.CREATE;
        }
    }

    /**
     * A read or a write, whichever {@code kind} says.
     *
     * @param via the alias that it went through, or null
     * @param whole after a write to a field that has no id, the value of the struct that has one; otherwise null
     */
    record Access(
            Moment at,
            EventKind kind,
            StoragePart place,
            Value value,
            boolean atomic,
            Variable via,
            boolean torn,
            Value whole)
            implements Event {
        @Override
        public Variable variable() {
            return place.variable();
        }
    }

    /**
     * One word of an access that is not atomic.
     *
     * @param word counted from 1
     * @param value what the storage holds after this step
     */
    record Word(Moment at, StoragePart place, boolean isWrite, int word, int words, String bits, Value value)
            implements Event {
        @Override
        public EventKind kind() {
            return EventKind.WORD;
        }

        @Override
        public Variable variable() {
            return place.variable();
        }
    }

    /** A ref variable is made to name other storage. */
    record Alias(Moment at, Variable variable, Value value, StoragePart aliasOf) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.ALIAS;
        }
    }

    /**
     * A new delegate, or a local function on its first call, uses a variable or the {@code this} of a class.
     *
     * @param variable null for {@code this}
     * @param by describes the code, such as {@code lambda at line 7}
     * @param delegate null for a local function that is called by name
     * @param self the object that {@code this} is, or null
     */
    record Capture(Moment at, Variable variable, String by, Holder delegate, Holder self) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.CAPTURE;
        }
    }

    /** A variable's scope ends while it is still reachable. */
    record Extend(Moment at, Variable variable, List<String> capturedBy, String heldBy) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.EXTEND;
        }
    }

    /** A variable ends. When it has become unreachable, {@code at} is the code that let it go. */
    record End(Moment at, Variable variable, Reason reason) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.END;
        }
    }

    /** A function starts or resumes. */
    record Call(Moment at, Holder frame, Transfer how) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.CALL;
        }
    }

    /** A function is left. {@code value} is null unless it returned one. */
    record Return(Moment at, Holder frame, Transfer how, Value value) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.RETURN;
        }
    }

    /** One call of {@code Console} writes text. */
    record Output(Moment at, String text) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.OUTPUT;
        }
    }

    /** The program has read some of its standard input: a character, or a line with its end. */
    record Input(Moment at, String text) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.INPUT;
        }
    }

    /** A thread deals with the lock of an object, a {@code Lock} or a {@code Mutex}. Entering one again is no event. */
    record Locking(Moment at, Value lock, LockState state) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.LOCK;
        }
    }

    /** An exception is thrown or caught, whichever {@code kind} says. */
    record Failure(Moment at, EventKind kind, String type, String message, Holder exception) implements Event {}

    /** One call from the program has changed a collection of the library. */
    record Change(Moment at, Holder collection, String text) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.CHANGE;
        }
    }

    /** Something happened that often surprises people. {@code variable} may be null. */
    record Note(Moment at, Surprise surprise, Variable variable, String text) implements Event {
        @Override
        public EventKind kind() {
            return EventKind.NOTE;
        }
    }

    /** A holder is first shown, or is gone, whichever {@code kind} says. Only a new rectangular array has lengths. */
    record Presence(Moment at, EventKind kind, Holder holder, List<Integer> lengths) implements Event {}

    /**
     * What a holder has in it besides variables, such as a list's items or a delegate's target.
     *
     * @param count how many items a collection has, of which the rows are the first; otherwise {@link #NO_COUNT}
     */
    record Contents(Moment at, Holder holder, List<Row> rows, int count) implements Event {
        public static final int NO_COUNT = -1;

        /**
         * A labelled value, or only a label when the value's text is empty.
         *
         * @param key in a dictionary, the key that the name spells; otherwise null
         */
        public record Row(String name, Value value, Value key) {
            public Row(String name, Value value) {
                this(name, value, null);
            }
        }

        @Override
        public EventKind kind() {
            return EventKind.CONTENTS;
        }
    }
}
