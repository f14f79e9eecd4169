package varsharp.lowering;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.nodes.Blocks;
import varsharp.nodes.Constants;
import varsharp.nodes.Fields;
import varsharp.nodes.Frames;
import varsharp.nodes.FunctionRoot;
import varsharp.nodes.Inlined;
import varsharp.nodes.Registers;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.VariableSymbol;

/** Builds the root of one function. */
final class FunctionLowering {
    private final Lowering lowering;
    private final Body body;

    FunctionLowering(Lowering lowering) {
        this.lowering = lowering;
        this.body = lowering.instantiation.body;
    }

    static RootNode lower(Instantiation instantiation) {
        if (instantiation.suspends()) {
            return new MachineLowering(new Lowering(instantiation, null)).lower();
        }
        List<ValueNode> arguments = new ArrayList<>();
        for (Kind kind : instantiation.argumentKinds()) {
            arguments.add(new Frames.Argument(kind, arguments.size()));
        }
        if (instantiation.usesRegisters()) {
            return instantiation.functions.glue(instantiation.recurse(arguments.toArray(new ValueNode[0]), false));
        }
        FunctionLowering function = new FunctionLowering(new Lowering(instantiation, null));
        return function.root(function.wholeBody(arguments), function.result());
    }

    static RootNode lowerRecursion(Instantiation instantiation) {
        FunctionLowering function = new FunctionLowering(new Lowering(instantiation, null));
        StepNode code = function.wholeBody(Registers.arguments(instantiation.argumentKinds()));
        return function.root(code, Registers.result(function.result()));
    }

    private StepNode wholeBody(List<ValueNode> arguments) {
        allocateResult();
        StepNode code = code(arguments, initializeOwner());
        return lowering.rules.activate(code, this::activationLayout, result(), span());
    }

    private void allocateResult() {
        if (constructsDecimal()) {
            lowering.result = lowering.allocator.permanent(Kind.OBJECT);
        } else if (!body.method().returnType().isVoid()) {
            lowering.result = lowering.allocator.permanent(lowering.instantiation.resultKind());
        }
    }

    /** The function as a part of its caller's tree. */
    ValueNode inlined(ValueNode[] arguments, boolean checksReceiver) {
        int top = lowering.allocator.frameTop();
        allocateResult();
        borrowArguments(arguments);
        StepNode entry = open(Arrays.asList(arguments)).entry();
        ValueNode receiver = checksReceiver
                ? ((StoredPlace) lowering.variables.place(body.method().thisParameter(), span())).content()
                : null;
        StepNode code = lowering.control.block(initializeOwner(), statements());
        return new Inlined(
                lowering.instantiation.symbol, entry, receiver, code, result(), top, lowering.allocator.frameTop());
    }

    /** A parameter that never changes can be the caller's own slot, unless a later argument might change that. */
    private void borrowArguments(ValueNode[] arguments) {
        for (VariableSymbol parameter : Usage.parametersOf(body.method()).reversed()) {
            ValueNode argument = arguments[((ParameterSymbol) parameter).ordinal() + 1];
            if (argument instanceof Frames.Read read) {
                if (!lowering.instantiation.usage.isChanged(parameter)) {
                    lowering.variables.borrow(parameter, new Storage.InFrame(read.kind(), read.slot()));
                }
            } else if (!(argument instanceof Constants.Literal)) {
                return;
            }
        }
    }

    /** A decimal is a value and has no storage to build in, so its constructors return what they assign to this. */
    private boolean constructsDecimal() {
        return body.method().isConstructor() && body.method().containingType().is(SpecialType.DECIMAL);
    }

    private ValueNode result() {
        return lowering.result == null ? Nodes.nothing() : lowering.result.get();
    }

    /** The body in its outermost scope. */
    StepNode code(List<ValueNode> arguments, StepNode prologue) {
        StepNode environment = lowering.variables.receiveEnvironment(arguments.getFirst());
        Variables.Scope scope = open(arguments);
        StepNode statements = statements();
        if (!lowering.rules.usesRecords()) {
            // The frame goes with the call, so nothing in it needs emptying.
            return lowering.control.block(environment, scope.entry(), prologue, statements);
        }
        return lowering.control.block(environment, scope.around(lowering.control.block(prologue, statements)));
    }

    /** As in Roslyn, the parameters share a scope, and so a closure, with the locals of the outermost block. */
    private Variables.Scope open(List<ValueNode> arguments) {
        List<VariableSymbol> declared = Usage.parametersOf(body.method());
        IdentityHashMap<VariableSymbol, ValueNode> values = new IdentityHashMap<>();
        for (VariableSymbol parameter : declared) {
            values.put(parameter, arguments.get(((ParameterSymbol) parameter).ordinal() + 1));
        }
        declared.addAll(body.block().locals());
        return lowering.variables.open(declared, values, span());
    }

    private StepNode statements() {
        StepNode statements = lowering.statements.sequence(body.block().statements());
        if (!constructsDecimal()) {
            return statements;
        }
        ValueNode made =
                lowering.variables.place(body.method().thisParameter(), span()).read();
        return lowering.control.block(new Blocks.Exit(statements, StepNode.RETURN), lowering.result.set(made));
    }

    /**
     * A written static constructor runs before any static member, constructor or struct member of its type. Without
     * one, only the use of a static field starts initialization.
     */
    StepNode initializeOwner() {
        MethodSymbol method = lowering.instantiation.symbol;
        NamedType owner = method.containingType();
        if (method.isNested() || method.kind() == MethodKind.STATIC_CONSTRUCTOR) {
            return null;
        }
        if (owner.hasExplicitStaticConstructor()
                && (method.isStatic() || method.isConstructor() || owner.isValueType())) {
            return new Fields.Initialize(lowering.program.types().of(owner).statics());
        }
        return owner.isLibrary() || owner.staticFields().isEmpty()
                ? null
                : lowering.rules.enterMemberOf(lowering.program, owner);
    }

    /** Ask only once the body has been lowered. */
    Layout activationLayout() {
        return lowering.program
                .types()
                .shapes()
                .layout(Layout.Role.ACTIVATION, lowering.instantiation.symbol, lowering.allocator.activationSlots());
    }

    Span span() {
        return body.block().span();
    }

    RootNode root(StepNode code, ValueNode result) {
        return new FunctionRoot(
                lowering.program,
                lowering.functions.host,
                lowering.instantiation.symbol,
                span(),
                lowering.allocator.frameSize(),
                code,
                result);
    }
}
