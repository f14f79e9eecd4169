package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.nodes.Blocks;
import varsharp.nodes.Calls;
import varsharp.nodes.Events;
import varsharp.nodes.Fields;
import varsharp.nodes.NumericConversion;
import varsharp.nodes.ObservedAccess;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.Structs;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.StaticsLayout;
import varsharp.symbols.NamedType;

/** Variables are slots of containers. A memory performs each access, and an observer hears of everything. */
enum ObservedRules implements ModeRules {
    INSTANCE;

    @Override
    public boolean usesRecords() {
        return true;
    }

    @Override
    public boolean regroups() {
        return false;
    }

    @Override
    public int mostWrittenConstants() {
        return 64;
    }

    @Override
    public ValueNode isObserved() {
        return Nodes.truth(true);
    }

    @Override
    public ValueNode read(StoredPlace place) {
        RuntimeType type = place.type();
        ValueNode read = new ObservedAccess.Read(type.kind(), place.address(false), place.via(), place.span());
        // An array gives an element with the sign of its own type, but a byte[] variable may hold an sbyte[].
        return switch (type.special()) {
            case SBYTE, BYTE, SHORT, USHORT ->
                place instanceof StoredPlace.InArray ? new NumericConversion(type, type, false, read) : read;
            default -> read;
        };
    }

    @Override
    public StepNode write(StoredPlace place, ValueNode value) {
        return new ObservedAccess.Write(
                place.address(false), value, place.via(), place.covariantElement(), place.span());
    }

    @Override
    public StepNode store(ValueNode holder, Slot slot, ValueNode value, Span rebinding) {
        return slot.kind() == Kind.OBJECT
                ? new ObservedAccess.Store(holder, slot, value, rebinding)
                : new Fields.Write(holder, slot, value);
    }

    @Override
    public ValueNode take(Storage temporary, Kind kind) {
        return kind == Kind.OBJECT
                ? new Sequences.After(temporary.get(), temporary.set(Nodes.nothing()))
                : temporary.get();
    }

    @Override
    public Place asVolatile(Place field) {
        return field;
    }

    @Override
    public ValueNode sharedStatics(Program program, StaticsLayout statics) {
        return new Fields.StaticHolder(statics, false);
    }

    @Override
    public boolean mayBeUninitialized(Program program, StaticsLayout statics) {
        // The nodes serve many executions.
        return true;
    }

    @Override
    public StepNode enterMemberOf(Program program, NamedType owner) {
        // An observer sees the statics from here on.
        return new Sequences.Discard(
                sharedStatics(program, program.types().of(owner).statics()));
    }

    @Override
    public ValueNode perExecution(ValueNode value) {
        return value;
    }

    @Override
    public ValueNode invokeDelegate(Kind result, ValueNode[] arguments) {
        return new Calls.Invoke(result, arguments, true);
    }

    @Override
    public StepNode activate(StepNode code, Supplier<Layout> activation, ValueNode result, Span span) {
        return new Blocks.Block(new StepNode[] {
            Allocator.ACTIVATION.set(new Structs.Allocate(activation.get())),
            new Events.Activate(Nodes.truth(false), code, result, span)
        });
    }

    @Override
    public StepNode statement(Span span) {
        return new Events.Statement(span);
    }

    @Override
    public StepNode loopHead(Object loop, boolean first) {
        return new Events.LoopHead(loop, first);
    }

    @Override
    public StepNode scopeEdge(boolean enters, List<Storage> records, Span span) {
        ValueNode[] nodes = new ValueNode[records.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = records.get(i).get();
        }
        return nodes.length == 0 ? null : new Events.ScopeEdge(enters, nodes, span);
    }

    @Override
    public ValueNode report(Events.Report.Topic topic, ValueNode value, Span span) {
        return new Events.Report(topic, value, List.of(), span);
    }

    @Override
    public ValueNode reportDelegate(ValueNode delegate, Supplier<List<ValueNode>> captured, Span span) {
        return new Events.Report(Events.Report.Topic.DELEGATE, delegate, captured.get(), span);
    }

    @Override
    public StepNode event(Supplier<StepNode> report) {
        return report.get();
    }
}
