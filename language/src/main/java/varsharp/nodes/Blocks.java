package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import varsharp.runtime.Observer;
import varsharp.runtime.Thrown;

/** Steps in order, choices between steps, and jumps. */
public final class Blocks {
    private Blocks() {}

    /** Runs steps until one jumps. */
    public static final class Block extends StepNode {
        @Children
        private final StepNode[] steps;

        /** A block among the steps that is no statement is merged in, which spares the interpreter a call. */
        public Block(StepNode[] steps) {
            List<StepNode> merged = new ArrayList<>(steps.length);
            for (StepNode step : steps) {
                if (step instanceof Block inner && inner.span() == null) {
                    Collections.addAll(merged, inner.steps);
                } else {
                    merged.add(step);
                }
            }
            this.steps = merged.toArray(new StepNode[0]);
        }

        @Override
        @ExplodeLoop
        public int execute(VirtualFrame frame) {
            for (StepNode step : steps) {
                int completion = step.execute(frame);
                if (completion != NORMAL) {
                    return completion;
                }
            }
            return NORMAL;
        }
    }

    /** Completes with a code, after an optional effect such as storing the value to return. */
    public static final class Jump extends StepNode {
        private final JumpSignal signal;

        @Child
        private StepNode effect;

        public Jump(StepNode effect, int code) {
            this.effect = effect;
            this.signal = JumpSignal.of(code);
        }

        @Override
        public int execute(VirtualFrame frame) {
            if (effect != null) {
                effect.execute(frame);
            }
            return signal.raise();
        }
    }

    /** Ends a jump to the point just after its body. */
    public static final class Exit extends StepNode {
        private final int code;

        @Child
        private StepNode body;

        public Exit(StepNode body, int code) {
            this.body = body;
            this.code = code;
        }

        @Override
        public int execute(VirtualFrame frame) {
            return body.executeUpTo(frame, code);
        }
    }

    /** {@code if}; the second branch may be null. */
    public static final class If extends StepNode {
        private final BranchCounts counts = new BranchCounts();

        @Child
        private ValueNode condition;

        @Child
        private StepNode whenTrue;

        @Child
        private StepNode whenFalse;

        public If(ValueNode condition, StepNode whenTrue, StepNode whenFalse) {
            this.condition = condition;
            this.whenTrue = whenTrue;
            this.whenFalse = whenFalse;
        }

        @Override
        void prepareForCompilation() {
            counts.prepareForCompilation(whenTrue, whenFalse);
        }

        @Override
        public int execute(VirtualFrame frame) {
            if (counts.profile(condition.executeBoolean(frame))) {
                return whenTrue.execute(frame);
            }
            return whenFalse == null ? NORMAL : whenFalse.execute(frame);
        }
    }

    /** Runs the branch of the first condition that holds, if any. Flat, so that a long switch does not nest. */
    public static final class Choice extends StepNode {
        @CompilationFinal(dimensions = 1)
        private final BranchCounts[] counts;

        @Children
        private final ValueNode[] conditions;

        @Children
        private final StepNode[] branches;

        public Choice(ValueNode[] conditions, StepNode[] branches) {
            this.conditions = conditions;
            this.branches = branches;
            this.counts = new BranchCounts[conditions.length];
            for (int i = 0; i < counts.length; i++) {
                counts[i] = new BranchCounts();
            }
        }

        @Override
        void prepareForCompilation() {
            for (int i = 0; i < counts.length; i++) {
                counts[i].prepareForCompilation(branches[i], null);
            }
        }

        @Override
        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        public int execute(VirtualFrame frame) {
            for (int i = 0; i < conditions.length; i++) {
                if (counts[i].profile(conditions[i].executeBoolean(frame))) {
                    return branches[i].execute(frame);
                }
            }
            return NORMAL;
        }
    }

    /** Ends a scope when its body is left, which a suspension does not do. */
    public static final class Scope extends StepNode {
        private final boolean endsOnThrow;

        @Child
        private StepNode body;

        @Child
        private StepNode end;

        public Scope(StepNode body, StepNode end, boolean endsOnThrow) {
            this.body = body;
            this.end = end;
            this.endsOnThrow = endsOnThrow;
        }

        @Override
        public int execute(VirtualFrame frame) {
            int completion;
            try {
                completion = endsOnThrow ? executeGuarded(frame) : body.execute(frame);
            } catch (JumpSignal jump) {
                leave(frame, jump.code);
                throw jump;
            }
            leave(frame, completion);
            return completion;
        }

        private void leave(VirtualFrame frame, int completion) {
            if (completion != SUSPEND && Frames.isNeeded(end)) {
                end.execute(frame);
            }
        }

        private int executeGuarded(VirtualFrame frame) {
            try {
                int completion = body.complete(frame);
                if (completion != NORMAL && completion != SUSPEND) {
                    report(completion == RETURN ? Observer.Escape.RETURN : Observer.Escape.JUMP);
                }
                return completion;
            } catch (Thrown thrown) {
                profileThrow();
                if (thrown.handler() != null) {
                    report(Observer.Escape.EXCEPTION);
                    end.execute(frame);
                }
                throw thrown;
            }
        }

        @TruffleBoundary
        private void report(Observer.Escape escape) {
            program().execution().observer().escape(escape);
        }
    }
}
