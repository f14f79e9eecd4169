package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import varsharp.runtime.Execution;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Handler;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Kind;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Thrown;

/** Throwing and catching. */
public final class Exceptions {
    private Exceptions() {}

    /** {@code throw}, as an expression of any kind. */
    public static final class Throw extends ValueNode {
        private final boolean again;

        @Child
        private ValueNode exception;

        public Throw(Kind kind, ValueNode exception, boolean again) {
            super(kind);
            this.exception = exception;
            this.again = again;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object thrown = notNull(exception.execute(frame));
            profileThrow();
            Thrown raised = program().execution().exceptions().raiseObject(thrown, again);
            throw again ? raised : raised.passing(this);
        }
    }

    /** A catch clause. Its filter and body find the exception in their try statement's frame slot. */
    public static final class Clause extends CodeNode {
        private final RuntimeType type;
        private final Suspensions.Range resumptions;

        /** What the filter sets up for the body. */
        private final FrameSlots prepared;

        @Child
        private ValueNode filter;

        @Child
        private StepNode decline;

        @Child
        private StepNode body;

        /** {@code decline} undoes what the filter set up for the body; without a filter both are null. */
        public Clause(
                RuntimeType type, ValueNode filter, StepNode decline, StepNode body, Suspensions.Range resumptions) {
            this.type = type;
            this.filter = filter;
            this.decline = decline;
            this.body = body;
            this.resumptions = resumptions;
            this.prepared = filter == null ? null : new FrameSlots(FrameSlots.writtenBy(filter));
        }

        /** An exception that escapes from a filter only makes it false. */
        private boolean passesFilter(MaterializedFrame frame) {
            Execution execution = program().execution();
            GuestThread thread = execution.currentThread();
            Handler outer = thread.handler;
            thread.handler = new Handler.Barrier(outer);
            boolean passes;
            try {
                passes = filter.executeBoolean(frame);
            } catch (Thrown swallowed) {
                passes = false;
            } finally {
                thread.handler = outer;
            }
            if (!passes) {
                decline.execute(frame);
            }
            return passes;
        }
    }

    /** {@code try} with catch clauses. */
    public static final class TryCatch extends StepNode {
        private final int exceptionSlot;

        /**
         * A filter runs while the body's calls are still on the stack, so it needs a frame on the heap. Putting the function's own
         * there would slow all of it, so when the filters only read outer slots that the body leaves alone, they get a frame of their
         * own with copies of those. Otherwise this is null.
         */
        private final FrameSlots filterInputs;

        @Child
        private StepNode body;

        @Children
        private final Clause[] clauses;

        public TryCatch(StepNode body, Clause[] clauses, int exceptionSlot) {
            this.body = body;
            this.clauses = clauses;
            this.exceptionSlot = exceptionSlot;
            this.filterInputs = filterInputs();
        }

        /** The slots from the exception's on are this statement's own. */
        private FrameSlots filterInputs() {
            Map<Integer, Kind> inputs = new TreeMap<>();
            for (Clause clause : clauses) {
                if (clause.filter != null) {
                    if (!FrameSlots.writtenBy(clause.filter)
                            .headMap(exceptionSlot)
                            .isEmpty()) {
                        return null;
                    }
                    inputs.putAll(FrameSlots.readBy(clause.filter).headMap(exceptionSlot));
                    inputs.putAll(FrameSlots.readBy(clause.decline).headMap(exceptionSlot));
                }
            }
            return inputs.isEmpty()
                            || Collections.disjoint(
                                    inputs.keySet(), FrameSlots.writtenBy(body).keySet())
                    ? new FrameSlots(inputs)
                    : null;
        }

        @Override
        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        public int execute(VirtualFrame frame) {
            int chosen = resumingClause(frame);
            Object[] prepared = null;
            if (chosen == Handler.DECLINED) {
                GuestThread thread = program().execution().currentThread();
                Entry entry = new Entry(
                        thread.handler, this, filterInputs == null ? frame.materialize() : filterInputs.save(frame));
                thread.handler = entry;
                try {
                    return body.execute(frame);
                } catch (Thrown thrown) {
                    profileThrow();
                    if (thrown.handler() != entry) {
                        throw thrown;
                    }
                    frame.setObjectStatic(exceptionSlot, thrown.exception());
                    chosen = thrown.clause();
                    prepared = entry.prepared;
                } finally {
                    thread.handler = entry.outer();
                }
            }
            for (int i = 0; i < clauses.length; i++) {
                if (i == chosen) {
                    if (clauses[i].filter != null && prepared != null) {
                        clauses[i].prepared.restore(frame, prepared);
                    }
                    return clauses[i].body.execute(frame);
                }
            }
            throw CompilerDirectives.shouldNotReachHere();
        }

        @ExplodeLoop
        private int resumingClause(VirtualFrame frame) {
            for (int i = 0; i < clauses.length; i++) {
                if (clauses[i].resumptions != null && clauses[i].resumptions.isResuming(frame)) {
                    return i;
                }
            }
            return Handler.DECLINED;
        }

        private int select(Object exception, Entry entry) {
            RuntimeType actual = ((HeapObject) exception).type();
            for (int i = 0; i < clauses.length; i++) {
                if (actual.isSubtypeOf(clauses[i].type)
                        && (clauses[i].filter == null || filters(clauses[i], exception, entry))) {
                    return i;
                }
            }
            return Handler.DECLINED;
        }

        private boolean filters(Clause clause, Object exception, Entry entry) {
            if (entry.context instanceof MaterializedFrame shared) {
                shared.setObjectStatic(exceptionSlot, exception);
                return clause.passesFilter(shared);
            }
            MaterializedFrame own = Truffle.getRuntime()
                    .createMaterializedFrame(new Object[0], getRootNode().getFrameDescriptor());
            filterInputs.restore(own, (Object[]) entry.context);
            clause.prepared.restore(own, null);
            own.setObjectStatic(exceptionSlot, exception);
            boolean passes = clause.passesFilter(own);
            if (passes) {
                entry.prepared = clause.prepared.save(own);
            }
            return passes;
        }
    }

    /** One entry into a try statement. */
    private static final class Entry extends Handler {
        private final TryCatch statement;

        /** The function's frame, or the values of the filters' inputs. */
        private final Object context;

        /** What the filter that passed left in a frame of its own. */
        private Object[] prepared;

        Entry(Handler outer, TryCatch statement, Object context) {
            super(outer);
            this.statement = statement;
            this.context = context;
        }

        @Override
        protected int select(Object exception) {
            return statement.select(exception, this);
        }
    }

    /** {@code try} with a finally block that does not await. */
    public static final class TryFinally extends StepNode {
        @Child
        private StepNode body;

        @Child
        private StepNode finalizer;

        /** What is under way while the finally block runs is part of an observed thread's state. */
        private final boolean pinsPending;

        public TryFinally(StepNode body, StepNode finalizer, boolean pinsPending) {
            this.pinsPending = pinsPending;
            this.body = body;
            this.finalizer = finalizer;
        }

        @Override
        public int execute(VirtualFrame frame) {
            int completion;
            try {
                completion = body.execute(frame);
            } catch (Thrown thrown) {
                profileThrow();
                if (thrown.handler() != null) {
                    finishHolding(frame, thrown.exception());
                }
                throw thrown;
            } catch (JumpSignal jump) {
                finish(frame, jump.code);
                throw jump;
            }
            finish(frame, completion);
            return completion;
        }

        private void finish(VirtualFrame frame, int completion) {
            if (completion == NORMAL) {
                finalizer.execute(frame);
            } else if (completion != SUSPEND) {
                finishHolding(frame, completion);
            }
        }

        private void finishHolding(VirtualFrame frame, Object pending) {
            if (!pinsPending) {
                finalizer.execute(frame);
                return;
            }
            Program program = program();
            program.execution().guests().pin(pending);
            try {
                finalizer.execute(frame);
            } catch (Thrown replacement) {
                program.execution().guests().unpin();
                throw replacement;
            }
            program.execution().guests().unpin();
        }
    }
}
