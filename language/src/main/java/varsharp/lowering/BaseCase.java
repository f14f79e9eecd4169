package varsharp.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.nodes.Frames;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;

/**
 * The test with which a recursive function starts, such as {@code if (n < 2) return n;}. Where the function calls itself
 * the test is made first, since half the calls in a tree end there. It only reads parameters and cannot fail, so it does
 * no harm that the callee makes it again.
 */
final class BaseCase {
    /** The real call. */
    interface Call {
        ValueNode with(ValueNode[] arguments);
    }

    private final Lowering lowering;
    private final MethodSymbol method;

    /** The statements that the call would have run, which a limit on steps counts. */
    private final List<Stmt> skipped = new ArrayList<>();

    private Expr condition;

    /** Null in a function without a result. */
    private Expr result;

    private BaseCase(Lowering lowering) {
        this.lowering = lowering;
        this.method = lowering.instantiation.body.method();
    }

    /** That of the function being lowered, or null. */
    static BaseCase of(Lowering lowering) {
        BaseCase found = new BaseCase(lowering);
        List<Stmt> statements = lowering.instantiation.body.block().statements();
        boolean mayHaveOne = lowering.program.mode().inlines()
                && !lowering.instantiation.suspends()
                && found.method.returnRefKind() == RefKind.NONE
                && !statements.isEmpty();
        return mayHaveOne && found.match(statements.getFirst()) ? found : null;
    }

    private boolean match(Stmt first) {
        skipped.add(first);
        if (first instanceof Stmt.Return only && only.value() instanceof Expr.Conditional choice) {
            condition = choice.condition();
            result = choice.whenTrue();
        } else if (first instanceof Stmt.If guard && alone(guard.whenTrue()) instanceof Stmt.Return exit) {
            skipped.add(exit);
            condition = guard.condition();
            result = exit.value();
        }
        Harmless harmless = new Harmless(lowering, method.parameters()::contains);
        return condition != null && harmless.is(condition) && (result == null || harmless.is(result));
    }

    private static Stmt alone(Stmt statement) {
        return statement instanceof Stmt.Block block && block.statements().size() == 1
                ? block.statements().getFirst()
                : statement;
    }

    /** Makes the call only if the test fails. Argument 0 must be free of effects. */
    ValueNode before(ValueNode[] arguments, Call call) {
        Steps steps = new Steps(lowering);
        int top = lowering.allocator.frameTop();
        IdentityHashMap<VariableSymbol, Storage> parameters = new IdentityHashMap<>();
        ValueNode[] kept = arguments.clone();
        for (int i = 1; i < kept.length; i++) {
            Storage argument = steps.store(arguments[i]);
            parameters.put(method.parameters().get(i - 1), argument);
            kept[i] = argument.get();
        }
        ValueNode test = lowering.variables.with(parameters, () -> lowering.value(condition));
        ValueNode value =
                result == null ? Nodes.nothing() : lowering.variables.with(parameters, () -> lowering.value(result));
        List<StepNode> statements = new ArrayList<>();
        for (Stmt statement : skipped) {
            statements.add(lowering.statements.marked(statement.span(), null));
        }
        ValueNode early = lowering.control.before(lowering.control.block(statements), value);
        int end = lowering.allocator.frameTop();
        kept[kept.length - 1] = Frames.lastUse(kept[kept.length - 1], top, end);
        return steps.then(lowering.control.conditional(test, Frames.lastUse(early, top, end), call.with(kept)));
    }
}
