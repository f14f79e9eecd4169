package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.nodes.Events;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;
import varsharp.runtime.Slot;
import varsharp.runtime.StaticsLayout;
import varsharp.symbols.NamedType;

/**
 * All that differs between lowering a plain program and an observed one. The rest of the lowering never asks for the mode.
 * A step is null where there is nothing to do.
 */
sealed interface ModeRules permits PlainRules, ObservedRules {
    static ModeRules of(Mode mode) {
        return mode.observed() ? ObservedRules.INSTANCE : PlainRules.INSTANCE;
    }

    /** Whether all that a call holds is in records on the heap, where reachability sees it, and not in its frame. */
    boolean usesRecords();

    /** Whether statements may be regrouped for the JIT's sake. */
    boolean regroups();

    /** The longest array initializer whose elements are each written, although all are constants. */
    int mostWrittenConstants();

    /** What the library's {@code IsObserved} gives. */
    ValueNode isObserved();

    ValueNode read(StoredPlace place);

    StepNode write(StoredPlace place, ValueNode value);

    /** Writes a slot that is no variable of the program. With a span, it is a ref variable that is being rebound there. */
    StepNode store(ValueNode holder, Slot slot, ValueNode value, Span rebinding);

    /** The last read of a temporary. */
    ValueNode take(Storage temporary, Kind kind);

    Place asVolatile(Place field);

    /** The record of a type's statics that all threads share. */
    ValueNode sharedStatics(Program program, StaticsLayout statics);

    /** Whether code that is lowered now may yet meet the type uninitialized. */
    boolean mayBeUninitialized(Program program, StaticsLayout statics);

    /** Runs on entry to a member of a type that has static fields and no written static constructor. */
    StepNode enterMemberOf(Program program, NamedType owner);

    /** A value that is the same throughout an execution. */
    ValueNode perExecution(ValueNode value);

    ValueNode invokeDelegate(Kind result, ValueNode[] arguments);

    /** A function's code, inside its activation. The layout is asked for only if it is needed. */
    StepNode activate(StepNode code, Supplier<Layout> activation, ValueNode result, Span span);

    StepNode statement(Span span);

    StepNode loopHead(Object loop, boolean first);

    StepNode scopeEdge(boolean enters, List<Storage> records, Span span);

    /** Passes on a new object or a hidden copy. */
    ValueNode report(Events.Report.Topic topic, ValueNode value, Span span);

    /** Passes on a new delegate, which uses the variables at these locations. */
    ValueNode reportDelegate(ValueNode delegate, Supplier<List<ValueNode>> captured, Span span);

    /** Any other step that only tells the observer something. */
    StepNode event(Supplier<StepNode> report);
}
