package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.nodes.Calls;
import varsharp.nodes.Constants;
import varsharp.nodes.Events;
import varsharp.nodes.Fields;
import varsharp.nodes.StepNode;
import varsharp.nodes.Structs;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.Slot;
import varsharp.runtime.StaticsLayout;
import varsharp.symbols.NamedType;

/** Variables are frame slots, cells and Java fields, accessed directly, and nothing is reported. */
enum PlainRules implements ModeRules {
    INSTANCE;

    @Override
    public boolean usesRecords() {
        return false;
    }

    @Override
    public boolean regroups() {
        return true;
    }

    @Override
    public int mostWrittenConstants() {
        // A short array is better left to escape analysis.
        return 8;
    }

    @Override
    public ValueNode isObserved() {
        return Nodes.truth(false);
    }

    @Override
    public ValueNode read(StoredPlace place) {
        return Nodes.copy(place.content(), place.type());
    }

    @Override
    public StepNode write(StoredPlace place, ValueNode value) {
        return place.type().isStruct()
                ? new Structs.Assign(place.type().layout(), place.content(), value)
                : place.store(value);
    }

    @Override
    public StepNode store(ValueNode holder, Slot slot, ValueNode value, Span rebinding) {
        return new Fields.Write(holder, slot, value);
    }

    @Override
    public ValueNode take(Storage temporary, Kind kind) {
        return temporary.get();
    }

    @Override
    public Place asVolatile(Place field) {
        return new GuardedPlace(field, Fields.Fence::new, true);
    }

    @Override
    public ValueNode sharedStatics(Program program, StaticsLayout statics) {
        return new Constants.Literal(
                Kind.OBJECT, program.execution().statics().of(statics).storage());
    }

    @Override
    public boolean mayBeUninitialized(Program program, StaticsLayout statics) {
        return !program.execution().statics().of(statics).isReady();
    }

    @Override
    public StepNode enterMemberOf(Program program, NamedType owner) {
        return null;
    }

    @Override
    public ValueNode perExecution(ValueNode value) {
        return new Constants.Once(value);
    }

    @Override
    public ValueNode invokeDelegate(Kind result, ValueNode[] arguments) {
        return new Calls.Invoke(result, arguments, false);
    }

    @Override
    public StepNode activate(StepNode code, Supplier<Layout> activation, ValueNode result, Span span) {
        return code;
    }

    @Override
    public StepNode statement(Span span) {
        return null;
    }

    @Override
    public StepNode loopHead(Object loop, boolean first) {
        return null;
    }

    @Override
    public StepNode scopeEdge(boolean enters, List<Storage> records, Span span) {
        return null;
    }

    @Override
    public ValueNode report(Events.Report.Topic topic, ValueNode value, Span span) {
        return value;
    }

    @Override
    public ValueNode reportDelegate(ValueNode delegate, Supplier<List<ValueNode>> captured, Span span) {
        return delegate;
    }

    @Override
    public StepNode event(Supplier<StepNode> report) {
        return null;
    }
}
