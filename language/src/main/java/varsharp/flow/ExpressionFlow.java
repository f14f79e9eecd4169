package varsharp.flow;

import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.bound.Stmt;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;

/** Extends the graph by the rules for expressions that evaluate their operands in order, and for reads and writes. */
final class ExpressionFlow {
    private final FlowGraph graph;
    private final VariableUsage usage;
    private final StatementFlow statements;

    ExpressionFlow(FlowGraph graph, VariableUsage usage, StatementFlow statements) {
        this.graph = graph;
        this.usage = usage;
        this.statements = statements;
    }

    void declare(Stmt.Declare declare) {
        FlowSlot slot = graph.slots().of(declare.local());
        if (slot != null) {
            slot.declareAt(graph.statement());
        }
        Expr initializer = declare.initializer();
        if (initializer == null) {
            return;
        }
        if (declare.local().isRef()) {
            reference(initializer, declare.span());
        } else {
            value(initializer);
        }
        usage.write(declare.local(), graph.function(), initializer);
        write(slot, declare.span());
        graph.suspended().write(declare.local());
    }

    /** Gives a pattern or catch variable the value that it is declared with. */
    void initialize(LocalSymbol local, Span span) {
        write(graph.slots().of(local), span);
        graph.suspended().write(local);
    }

    /** Evaluates an expression, if there is one, for its value. */
    void value(Expr expression) {
        switch (expression) {
            case null -> {}
            case Expr.Literal _, Expr.Default _, Expr.Discard _, Expr.TypeOf _ -> {}
            case Expr.Variable _, Expr.Field _, Expr.Property _ -> read(expression);
            case Expr.Element element -> {
                value(element.array());
                values(element.indices());
            }
            case Expr.Call call -> call(call);
            case Expr.New creation -> {
                arguments(creation.arguments());
                assignArguments(creation.arguments(), creation.span());
            }
            case Expr.NewArray array -> {
                values(array.sizes());
                values(array.elements());
            }
            case Expr.NewDelegate delegate -> delegate(delegate, delegate.span());
            case Expr.Lambda lambda ->
                statements.function(new FlowFunction(lambda.function(), graph.function()), false);
            case Expr.Tuple tuple -> values(tuple.elements());
            case Expr.DefensiveCopy copy -> value(copy.variable());
            case Expr.Assign assign -> {
                target(assign.target());
                value(assign.value());
                store(assign.target(), assign.span(), assign.value());
            }
            case Expr.RefAssign assign -> realias(assign);
            case Expr.Update update -> {
                value(update.target());
                value(update.value());
                store(update.target(), update.span(), null);
            }
            case Expr.CoalesceAssign assign -> coalesceAssign(assign);
            case Expr.Deconstruct deconstruct -> deconstruct(deconstruct);
            case Expr.Let let -> {
                receiver(let.value(), let.asReceiver());
                value(let.body());
            }
            case Expr.Sequence sequence -> {
                values(sequence.effects());
                value(sequence.result());
            }
            case Expr.Unary unary -> value(unary.operand());
            case Expr.Binary binary -> {
                value(binary.left());
                value(binary.right());
            }
            case Expr.Concat concat -> values(concat.parts());
            case Expr.IsNull test -> value(test.operand());
            case Expr.Convert cast
            when cast.operand() instanceof Expr.NewDelegate delegate && cast.type() == delegate.type() ->
                delegate(delegate, cast.span());
            case Expr.Convert convert -> value(convert.operand());
            case Expr.As cast -> value(cast.operand());
            case Expr.Logical _,
                    Expr.Conditional _,
                    Expr.Coalesce _,
                    Expr.NullConditional _,
                    Expr.Is _,
                    Expr.Switch _ -> graph.merge(statements.conditions().outcomes(expression));
            case Expr.Throw failure -> {
                value(failure.exception());
                graph.moveTo(graph.impossible());
            }
            case Expr.Await await -> {
                value(await.getAwaiter());
                statements.suspend();
                graph.suspended().suspend(await.span());
            }
            case Expr.Invalid invalid -> values(invalid.parts());
        }
    }

    private void values(List<Expr> expressions) {
        if (expressions != null) {
            for (Expr expression : expressions) {
                value(expression);
            }
        }
    }

    private void read(Expr variable) {
        container(variable);
        if (inlineArrayOf(variable) != null) {
            read(inlineArrayOf(variable));
        }
        usage.read(variable, graph.function());
        graph.suspended().read(variable);
        FlowSlot slot = slotOf(variable);
        if (slot != null) {
            if (graph.function().nearestLocal() != null) {
                // Its callers may have assigned some fields and not others.
                Slots.splitFully(slot);
            }
            graph.add(new FlowStep.Read(variable.span(), slot));
        }
    }

    /** Takes a reference to a variable, through which it may be both read and written. */
    void reference(Expr variable, Span span) {
        value(variable);
        store(variable, span, null);
    }

    /** Evaluates what says which variable is to be written. A ref field is read for that, and an inline array is not. */
    private void target(Expr target) {
        if (target instanceof Expr.Field field && field.field().refKind() != RefKind.NONE) {
            read(target);
        } else {
            container(target);
        }
    }

    /** Evaluates what says which variable is meant, without reading that variable. */
    private void container(Expr target) {
        switch (target) {
            case Expr.Variable _ -> {}
            case Expr.Field field when VariableUsage.isPartOfReceiver(field) -> container(field.receiver());
            case Expr.Call element
            when SpanHelper.of(element) == SpanHelper.INLINE_ELEMENT -> {
                target(element.arguments().getFirst().value());
                value(element.arguments().getLast().value());
            }
            case Expr.Field field -> value(field.receiver());
            case Expr.Property property -> {
                if (slotOf(property) == null) {
                    receiver(property.receiver(), true);
                    arguments(property.arguments());
                }
            }
            default -> value(target);
        }
    }

    private void realias(Expr.RefAssign assign) {
        Expr alias = assign.alias();
        if (alias instanceof Expr.Variable variable) {
            if (variable.variable().refKind() == RefKind.OUT && slotOf(alias) != null) {
                graph.add(new FlowStep.Rebind(assign.span(), slotOf(alias)));
            }
            reference(assign.target(), assign.span());
            usage.write(alias, graph.function(), null);
            write(slotOf(alias), assign.span());
            graph.suspended().write(variable.variable());
        } else {
            container(alias);
            reference(assign.target(), assign.span());
            usage.write(alias, graph.function(), null);
            write(slotOf(alias), assign.span());
        }
    }

    /** The value is null if it comes from a call or depends on the old one. */
    private void store(Expr target, Span span, Expr value) {
        Expr array = inlineArrayOf(target);
        if (array != null) {
            // Only the one element of the shortest array is all of it.
            usage.write(array, graph.function(), null);
            write(
                    array.type() instanceof NamedType type && type.inlineLength() == 1 && target instanceof Expr.Call
                            ? slotOf(array)
                            : null,
                    span);
            return;
        }
        usage.write(target, graph.function(), value);
        FlowSlot slot = slotOf(target);
        if (slot != null && slot.variable() instanceof LocalSymbol local && local.kind() == LocalKind.OUT_VARIABLE) {
            slot.declareAt(graph.statement());
        }
        write(slot, span);
        if (target instanceof Expr.Variable use && !use.variable().isRef()) {
            graph.suspended().write(use.variable());
        } else if (rootOf(target) instanceof Expr.Variable use && use.variable().isRef()) {
            graph.suspended().read(use);
        }
    }

    /** The inline array that a variable is part of, or null. */
    private static Expr inlineArrayOf(Expr variable) {
        return switch (variable) {
            case Expr.Field field
            when VariableUsage.isPartOfReceiver(field) ->
                field.receiver().type() instanceof NamedType type && type.inlineLength() > 1
                        ? field.receiver()
                        : inlineArrayOf(field.receiver());
            case Expr.Call element
            when SpanHelper.of(element) == SpanHelper.INLINE_ELEMENT ->
                element.arguments().getFirst().value();
            default -> null;
        };
    }

    private static Expr rootOf(Expr variable) {
        return variable instanceof Expr.Field field && VariableUsage.isPartOfReceiver(field)
                ? rootOf(field.receiver())
                : variable;
    }

    private void write(FlowSlot slot, Span span) {
        if (slot != null) {
            slot.writes().add(graph.add(new FlowStep.Write(span, slot)));
        }
    }

    private FlowSlot slotOf(Expr expression) {
        return switch (expression) {
            case Expr.Variable variable -> graph.slots().of(variable.variable());
            case Expr.Field field
            when VariableUsage.isPartOfReceiver(field) -> {
                FlowSlot whole = slotOf(field.receiver());
                yield whole == null ? null : whole.child(field.field());
            }
            case Expr.Property property
            when property.receiver() instanceof Expr.Variable receiver -> {
                // In a struct's constructor, an auto-property of this stands for its field.
                FlowSlot whole = graph.slots().of(receiver.variable());
                FieldSymbol field = property.property().has(Trait.AUTO)
                        ? property.property().backingField()
                        : null;
                yield whole != null && whole.isThis() && field != null ? whole.child(field) : null;
            }
            default -> null;
        };
    }

    /** A member of a struct may change the variable that it is called on. */
    private void receiver(Expr receiver, boolean byReference) {
        value(receiver);
        if (byReference && receiver != null && VariableUsage.isMutableStruct(receiver.type())) {
            store(receiver, receiver.span(), null);
        }
    }

    private void call(Expr.Call call) {
        boolean constructs = call.method().isConstructor();
        if (!constructs) {
            ParameterSymbol self = call.method().thisParameter();
            receiver(call.receiver(), self != null && self.refKind() == RefKind.REF);
        }
        arguments(call.arguments());
        use(call.method(), call.span(), true);
        assignArguments(call.arguments(), call.span());
        if (constructs && call.receiver() != null) {
            store(call.receiver(), call.span(), null);
        }
    }

    private void delegate(Expr.NewDelegate delegate, Span conversion) {
        value(delegate.receiver());
        use(delegate.method(), conversion, false);
    }

    private void use(MethodSymbol method, Span span, boolean isCall) {
        FlowFunction function = method.isNested() ? statements.localFunction(method) : null;
        if (function != null) {
            function.uses().add(graph.add(new FlowStep.Use(span, function, isCall)));
        }
    }

    private void arguments(List<Argument> arguments) {
        for (Argument argument : arguments) {
            if (argument.refKind() == RefKind.OUT) {
                target(argument.value());
            } else {
                value(argument.value());
            }
        }
    }

    private void assignArguments(List<Argument> arguments, Span call) {
        for (Argument argument : arguments) {
            if (argument.refKind() == RefKind.OUT || argument.refKind() == RefKind.REF) {
                store(argument.value(), call, null);
            }
        }
    }

    private void coalesceAssign(Expr.CoalesceAssign assign) {
        value(assign.target());
        Span tested = assign.target().span();
        FlowNode present = graph.turn(graph.current(), FlowStep.Way.NOT_NULL, tested, List.of());
        graph.add(new FlowStep.Turn(FlowStep.Way.NULL, tested, List.of()));
        value(assign.value());
        graph.moveTo(graph.join(present, graph.current()));
        store(assign.target(), assign.span(), null);
    }

    private void deconstruct(Expr.Deconstruct deconstruct) {
        for (Expr target : deconstruct.targets()) {
            target(target);
        }
        values(deconstruct.steps());
        values(deconstruct.values());
        for (Expr target : deconstruct.targets()) {
            store(target, deconstruct.span(), null);
        }
    }
}
