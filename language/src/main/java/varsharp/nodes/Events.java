package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Execution;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.Observer;
import varsharp.runtime.Slots;
import varsharp.runtime.Thrown;
import varsharp.symbols.MethodSymbol;

/** The nodes that tell the {@link Observer} of everything but reads and writes. Only observed programs have them. */
public final class Events {
    /** The frame slot that holds the record with a function's variables, where they are not in the frame. */
    public static final int ACTIVATION_SLOT = 0;

    private Events() {}

    /** A statement starts. */
    public static final class Statement extends StepNode {
        private final Span span;

        public Statement(Span span) {
            this.span = span;
        }

        @Override
        public int execute(VirtualFrame frame) {
            report(program().execution());
            return NORMAL;
        }

        @TruffleBoundary
        private void report(Execution execution) {
            if (!span.file().isLibrary()) {
                execution.currentThread().position = span;
            }
            execution.observer().statement(span);
        }
    }

    /** The statement that has just started leaves for somewhere else. */
    public static final class Jump extends StepNode {
        private final Observer.Escape kind;
        private final Span span;

        public Jump(Observer.Escape kind, Span span) {
            this.kind = kind;
            this.span = span;
        }

        @Override
        public int execute(VirtualFrame frame) {
            report(program().execution().observer());
            return NORMAL;
        }

        @TruffleBoundary
        private void report(Observer observer) {
            observer.jump(kind, span);
        }
    }

    /** A local function that captures variables is about to be called by name. */
    public static final class LocalCall extends StepNode {
        private final MethodSymbol function;
        private final Span span;

        @Children
        private final ValueNode[] captured;

        public LocalCall(MethodSymbol function, List<ValueNode> captured, Span span) {
            this.function = function;
            this.captured = captured.toArray(new ValueNode[0]);
            this.span = span;
        }

        @Override
        public int execute(VirtualFrame frame) {
            report(program().execution().observer(), locations(captured, frame));
            return NORMAL;
        }

        @TruffleBoundary
        private void report(Observer observer, Location[] locations) {
            observer.callLocal(function, locations, span);
        }
    }

    @ExplodeLoop
    private static Location[] locations(ValueNode[] variables, VirtualFrame frame) {
        Location[] locations = new Location[variables.length];
        for (int i = 0; i < variables.length; i++) {
            locations[i] = (Location) variables[i].execute(frame);
        }
        return locations;
    }

    /** A loop is entered, or goes round again. */
    public static final class LoopHead extends StepNode {
        private final Object loop;
        private final boolean first;

        public LoopHead(Object loop, boolean first) {
            this.loop = loop;
            this.first = first;
        }

        @Override
        public int execute(VirtualFrame frame) {
            report(program().execution());
            return NORMAL;
        }

        @TruffleBoundary
        private void report(Execution execution) {
            execution.memory().loopHead(execution, loop, first);
        }
    }

    /** A scope is entered or left. */
    public static final class ScopeEdge extends StepNode {
        private final boolean enters;
        private final Span span;

        @Children
        private final ValueNode[] records;

        public ScopeEdge(boolean enters, ValueNode[] records, Span span) {
            this.enters = enters;
            this.records = records;
            this.span = span;
        }

        @Override
        @ExplodeLoop
        public int execute(VirtualFrame frame) {
            Slots[] values = new Slots[records.length];
            for (int i = 0; i < records.length; i++) {
                values[i] = (Slots) records[i].objectOperand(frame);
            }
            report(program().execution().observer(), values);
            return NORMAL;
        }

        @TruffleBoundary
        private void report(Observer observer, Slots[] values) {
            if (enters) {
                observer.enterScope(values, span);
            } else {
                observer.exitScope(values, span);
            }
        }
    }

    /** Passes a value on after reporting it. */
    public static final class Report extends ValueNode {
        /** What the value is. */
        public enum Topic {
            ALLOCATION,
            DELEGATE,
            CATCH,
            DEFENSIVE_COPY,
            RESULT_COPY,
            USING_COPY,
            NULLABLE_COPY
        }

        private final Topic topic;
        private final Span span;

        @Child
        private ValueNode value;

        @Children
        private final ValueNode[] captured;

        /** {@code captured} gives the locations of the variables that a delegate uses. */
        public Report(Topic topic, ValueNode value, List<ValueNode> captured, Span span) {
            super(Kind.OBJECT);
            this.topic = topic;
            this.value = value;
            this.captured = captured.toArray(new ValueNode[0]);
            this.span = span;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Container subject = (Container) value.execute(frame);
            report(program().execution().observer(), subject, locations(captured, frame));
            return subject;
        }

        @TruffleBoundary
        private void report(Observer observer, Container subject, Location[] locations) {
            switch (topic) {
                case ALLOCATION -> observer.allocate(subject, span);
                case DELEGATE -> observer.createDelegate((DelegateObject) subject, locations, span);
                case DEFENSIVE_COPY -> observer.hiddenCopy((Slots) subject, Observer.Copying.READ_ONLY, span);
                case RESULT_COPY -> observer.hiddenCopy((Slots) subject, Observer.Copying.RESULT, span);
                case USING_COPY -> observer.hiddenCopy((Slots) subject, Observer.Copying.USING, span);
                case NULLABLE_COPY -> observer.hiddenCopy((Slots) subject, Observer.Copying.NULLABLE, span);
                case CATCH -> observer.caught(subject, span);
            }
        }
    }

    /** Keeps a function's activation on its thread's stack while the body runs. */
    public static final class Activate extends StepNode {
        private final Span span;

        @Child
        private ValueNode resumed;

        @Child
        private StepNode body;

        @Child
        private ValueNode result;

        public Activate(ValueNode resumed, StepNode body, ValueNode result, Span span) {
            this.resumed = resumed;
            this.body = body;
            this.result = result;
            this.span = span;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Execution execution = program().execution();
            GuestThread thread = execution.currentThread();
            Span caller = thread.position;
            enter(execution, thread, (Slots) frame.getObjectStatic(ACTIVATION_SLOT), resumed.executeBoolean(frame));
            try {
                if (body.complete(frame) == SUSPEND) {
                    leave(execution, thread, Observer.Departure.SUSPENDED, null);
                } else {
                    leave(execution, thread, Observer.Departure.RETURNED, result.execute(frame));
                }
            } catch (Thrown thrown) {
                profileThrow();
                if (thrown.handler() != null) {
                    leave(execution, thread, Observer.Departure.THREW, null);
                }
                throw thrown;
            }
            thread.position = caller;
            return NORMAL;
        }

        @TruffleBoundary
        private void enter(Execution execution, GuestThread thread, Slots activation, boolean again) {
            thread.activations().add(activation);
            execution.observer().call(activation, again, span);
        }

        @TruffleBoundary
        private void leave(Execution execution, GuestThread thread, Observer.Departure how, Object value) {
            execution.observer().leave(thread.activations().removeLast(), how, value, span.last(1));
        }
    }
}
