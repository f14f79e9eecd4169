package varsharp.embedding;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.ExecutionEventNodeFactory;
import com.oracle.truffle.api.instrumentation.Instrumenter;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import java.util.concurrent.atomic.AtomicLong;
import varsharp.api.Limit;
import varsharp.api.Outcome;
import varsharp.runtime.Halt;

/** Counts the program's own statements on all threads, and halts at the first one past the limit. */
final class StepCounter implements ExecutionEventNodeFactory {
    private final Limit limit;
    private final AtomicLong taken = new AtomicLong();

    private StepCounter(Limit limit) {
        this.limit = limit;
    }

    static StepCounter attach(Env env, Limit limit) {
        StepCounter counter = new StepCounter(limit);
        SourceSectionFilter statements = SourceSectionFilter.newBuilder()
                .tagIs(StandardTags.StatementTag.class)
                .includeInternal(false)
                .build();
        env.lookup(Instrumenter.class).attachExecutionEventFactory(statements, counter);
        return counter;
    }

    void reset() {
        taken.set(0);
    }

    @Override
    public ExecutionEventNode create(EventContext context) {
        return new ExecutionEventNode() {
            @Override
            protected void onEnter(VirtualFrame frame) {
                if (taken.incrementAndGet() > limit.amount()) {
                    CompilerDirectives.transferToInterpreter();
                    throw new Halt(Outcome.limitReached(limit.reason()));
                }
            }
        };
    }
}
