package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import varsharp.runtime.Slot;

/**
 * How iterators and async methods stop and go on. Each yield and await has a number. To resume, the body is entered
 * from the top with that number in a frame slot, and every node on the way skips what does not lead to it.
 */
public final class Suspensions {
    /** The frame slot with the number being resumed, or 0 while running. */
    public static final int RESUMING_SLOT = 1;

    /** The state of a machine that is running or has finished; a new one has 0, a suspended one its number. */
    private static final int NOT_SUSPENDED = -1;

    private Suspensions() {}

    /** The numbers of the suspension points inside a node. */
    public record Range(int first, int last) {
        /** Either may be null, for no points. */
        public static Range union(Range a, Range b) {
            if (a == null || b == null) {
                return a == null ? b : a;
            }
            return new Range(Math.min(a.first, b.first), Math.max(a.last, b.last));
        }

        boolean isResuming(VirtualFrame frame) {
            int point = frame.getIntStatic(RESUMING_SLOT);
            return first == last ? point == first : point >= first && point <= last;
        }
    }

    private static boolean runs(VirtualFrame frame, Range range) {
        return frame.getIntStatic(RESUMING_SLOT) == 0 || (range != null && range.isResuming(frame));
    }

    /** Leaves an expression part-way; an await may be anywhere in one, where no completion code can pass. */
    private static final class Awaiting extends ControlFlowException {
        private static final long serialVersionUID = 1;
    }

    /** Suspends, and completes normally when resumed. */
    public static final class Point extends StepNode {
        private final int number;
        private final Slot state;
        private final boolean inExpression;
        private final JumpSignal signal = JumpSignal.of(SUSPEND);

        @Child
        private ValueNode machine;

        public Point(int number, ValueNode machine, Slot state, boolean inExpression) {
            this.number = number;
            this.machine = machine;
            this.state = state;
            this.inExpression = inExpression;
        }

        public int number() {
            return number;
        }

        @Override
        public int execute(VirtualFrame frame) {
            if (frame.getIntStatic(RESUMING_SLOT) != 0) {
                frame.setIntStatic(RESUMING_SLOT, 0);
                return NORMAL;
            }
            state.set(machine.execute(frame), number);
            if (inExpression) {
                throw new Awaiting();
            }
            return signal.raise();
        }
    }

    /** A step that comes before a suspension point, and so is skipped on the way to it. */
    public static final class Skippable extends StepNode {
        private final Range inside;

        @Child
        private StepNode step;

        public Skippable(StepNode step, Range inside) {
            this.step = step;
            this.inside = inside;
        }

        @Override
        public int execute(VirtualFrame frame) {
            return runs(frame, inside) ? step.execute(frame) : NORMAL;
        }
    }

    /** A condition that, on the way to a suspension point beyond it, is true if the point is in its true branch. */
    public static final class Steering extends TestNode {
        private final Range inside;
        private final Range whenTrue;

        @Child
        private ValueNode condition;

        public Steering(ValueNode condition, Range inside, Range whenTrue) {
            this.condition = condition;
            this.inside = inside;
            this.whenTrue = whenTrue;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            if (runs(frame, inside)) {
                return condition.executeBoolean(frame);
            }
            return whenTrue != null && whenTrue.isResuming(frame);
        }
    }

    /** A finally block that awaits. It keeps the body's completion across the suspension. */
    public static final class AwaitingFinally extends StepNode {
        private final Range inFinalizer;
        private final Slot pending;

        @Child
        private ValueNode activation;

        @Child
        private StepNode body;

        @Child
        private StepNode finalizer;

        public AwaitingFinally(
                StepNode body, StepNode finalizer, Range inFinalizer, ValueNode activation, Slot pending) {
            this.body = body;
            this.finalizer = finalizer;
            this.inFinalizer = inFinalizer;
            this.activation = activation;
            this.pending = pending;
        }

        @Override
        public int execute(VirtualFrame frame) {
            if (!inFinalizer.isResuming(frame)) {
                int completion = body.complete(frame);
                if (completion == SUSPEND) {
                    return SUSPEND;
                }
                pending.set(activation.execute(frame), completion);
            }
            finalizer.complete(frame);
            return pending.getInt(activation.execute(frame));
        }
    }

    /** Runs a body from its start or from where it was suspended. */
    public static final class Resume extends StepNode {
        private final Slot state;

        @Child
        private StepNode body;

        public Resume(StepNode body, Slot state) {
            this.body = body;
            this.state = state;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object machine = frame.getArguments()[0];
            frame.setIntStatic(RESUMING_SLOT, state.getInt(machine));
            state.set(machine, NOT_SUSPENDED);
            try {
                return body.execute(frame);
            } catch (Awaiting suspended) {
                return SUSPEND;
            }
        }
    }
}
