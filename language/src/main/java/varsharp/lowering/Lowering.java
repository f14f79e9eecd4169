package varsharp.lowering;

import java.util.IdentityHashMap;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.nodes.Blocks;
import varsharp.nodes.Events;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** What the parts of the lowering share while they build one function's nodes. */
final class Lowering {
    final Instantiation instantiation;
    final Functions functions;
    final Program program;
    final ModeRules rules;
    final Allocator allocator;
    final Control control;
    final Inliner inliner;
    final Variables variables;
    final ExpressionLowering expressions = new ExpressionLowering(this);
    final AssignmentLowering assignments = new AssignmentLowering(this);
    final PlaceLowering places = new PlaceLowering(this);
    final CallLowering calls = new CallLowering(this);
    final CreationLowering creations = new CreationLowering(this);
    final OperatorLowering operators = new OperatorLowering(this);
    final ConversionLowering conversions = new ConversionLowering(this);
    final PatternLowering patterns = new PatternLowering(this);
    final StatementLowering statements = new StatementLowering(this);
    final JumpLowering jumps = new JumpLowering(this);
    final LoopLowering loops = new LoopLowering(this);
    final TryLowering tries = new TryLowering(this);

    /** The temporaries that are copies of the program's struct variables, and why each was made. */
    final IdentityHashMap<VariableSymbol, Events.Report.Topic> hiddenCopies = new IdentityHashMap<>(0);

    /** Where {@code return} puts its value; null if the function has none. */
    Storage result;

    /** Null unless the function is an iterator or async. */
    MachineLowering machine;

    /** Whether the code being lowered is the compiler's, so that its statements are no steps of the program. */
    boolean silent;

    /** The caller is the function that this one is being inlined into, or null. */
    Lowering(Instantiation instantiation, Lowering caller) {
        this.instantiation = instantiation;
        this.functions = instantiation.functions;
        this.program = functions.program;
        this.rules = functions.rules;
        this.allocator = caller != null
                ? caller.allocator
                : new Allocator(rules, instantiation.suspends(), instantiation.symbol.isAsync());
        this.control = caller != null ? caller.control : new Control();
        this.inliner = caller != null ? caller.inliner : new Inliner(instantiation.symbol);
        this.silent = instantiation.symbol.has(Trait.AUTO) || instantiation.isHelper();
        this.variables = new Variables(this);
    }

    /** Whether the code must make the accesses that a v1 schedule counts. */
    boolean isVersion1() {
        return program.types().table().edition() == Edition.V1;
    }

    RuntimeType type(TypeSymbol open) {
        return instantiation.type(open);
    }

    RuntimeType typeOf(Expr expression) {
        return type(expression.type());
    }

    MethodSymbol close(MethodSymbol method) {
        MethodSymbol closed = instantiation.types.substitute(method);
        MethodSymbol implementation = closed.dispatchType() == null
                ? null
                : program.types().table().findImplementation(closed.dispatchType(), closed);
        return implementation == null ? closed.erased() : implementation;
    }

    ValueNode value(Expr expression) {
        return expressions.value(expression);
    }

    /** Calls exactly this closed method, or inlines it; argument 0 is the receiver, or null. */
    ValueNode call(MethodSymbol method, ValueNode[] arguments, boolean checksReceiver) {
        if (method == instantiation.symbol && instantiation.usesRegisters()) {
            return instantiation.recurse(arguments, checksReceiver);
        }
        Instantiation small = inliner.candidate(this, method);
        return small != null
                ? inliner.inline(this, small, arguments, checksReceiver)
                : functions.call(method, arguments, checksReceiver, this::call);
    }

    /** Empties the temporaries handed out since the mark once the value is known. */
    ValueNode release(int mark, ValueNode value) {
        StepNode empty = allocator.empty(allocator.release(mark));
        return empty == null ? value : new Sequences.After(value, empty);
    }

    StepNode release(int mark, StepNode step) {
        StepNode empty = allocator.empty(allocator.release(mark));
        return empty == null ? step : new Blocks.Scope(step, empty, false);
    }

    /** Tells an observer that a statement starts; null if there is none. */
    StepNode statementEvent(Span span) {
        return silent ? null : rules.statement(span);
    }

    /** Tells an observer that the statement is a jump; null if there is none. */
    StepNode jumpEvent(Observer.Escape kind, Span span) {
        return silent || span.file().isLibrary() ? null : rules.event(() -> new Events.Jump(kind, span));
    }

    /** Tells an observer that a clause has taken an exception; null if there is none. */
    StepNode catchEvent(Storage exception, Span clause) {
        return rules.event(() -> new Sequences.Discard(
                new Events.Report(Events.Report.Topic.CATCH, exception.get(), List.of(), clause)));
    }

    /** Tells an observer what a local function that is about to be called captures; null if there is nothing to tell. */
    StepNode localCallEvent(MethodSymbol function, Span span) {
        return rules.event(() -> {
            List<ValueNode> captured = !span.file().isLibrary() ? variables.capturedBy(function) : List.of();
            return captured.isEmpty() ? null : new Events.LocalCall(function.definition(), captured, span);
        });
    }

    ValueNode announce(ValueNode made, Span span) {
        return rules.report(Events.Report.Topic.ALLOCATION, made, span);
    }
}
