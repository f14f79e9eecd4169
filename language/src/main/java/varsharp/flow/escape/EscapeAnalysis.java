package varsharp.flow.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Explanation;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.diagnostics.Diagnostics;
import varsharp.flow.escape.Limits.Input;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;

/** Walks one body in the order of evaluation, giving each local its limits and checking each transfer. */
public final class EscapeAnalysis {
    private final VariableLimits variables;
    private final Limits limits;
    private final Transfers transfers;

    /** The ref structs that an initializer or an interpolated string is still filling. */
    private final Set<VariableSymbol> unfinished = new HashSet<>();

    private Body function;
    private boolean metReferences;

    private EscapeAnalysis(int languageVersion, Diagnostics diagnostics) {
        variables = new VariableLimits(languageVersion);
        limits = new Limits(languageVersion, variables);
        transfers = new Transfers(
                languageVersion, variables, limits, new BreachErrors(languageVersion, variables, diagnostics));
    }

    public static EscapeAnalysis of(Body body, int languageVersion, Diagnostics diagnostics) {
        EscapeAnalysis analysis = new EscapeAnalysis(languageVersion, diagnostics);
        analysis.visit(body);
        return analysis;
    }

    /** Whether the body has anything for ref safety to judge. */
    public boolean metReferences() {
        return metReferences;
    }

    /** How far the reference in a ref local or parameter may go; null for any other variable. */
    public Explanation.Escape reachOfReference(VariableSymbol variable) {
        boolean isThis = variable instanceof ParameterSymbol parameter && parameter.isThis();
        return variable.isRef() && !isThis
                ? variables.reference(variable).reach().explained()
                : null;
    }

    /** How far the ref struct in a variable may go; null for a variable of any other type. */
    public Explanation.Escape reachOfValue(VariableSymbol variable) {
        return variable.type() != null && variable.type().isRefLike()
                ? variables.value(variable).reach().explained()
                : null;
    }

    private void visit(Object piece) {
        Reach around = limits.current();
        switch (piece) {
            case Body body -> {
                Body outer = function;
                function = body;
                limits.setCurrent(Reach.FUNCTION);
                visit(body.block());
                function = outer;
            }
            case Expr expression -> expression(expression);
            case Stmt statement -> statement(statement);
            case Stmt.Catch clause -> scope(clause.span(), clause.locals(), clause);
            case Expr.Arm arm -> scope(arm.span(), arm.locals(), arm);
            case Pattern.TypeTest test -> transfers.initialize(test.narrowed(), read(test.input(), test.span()), false);
            case Pattern.Bind bind -> transfers.initialize(bind.variable(), read(bind.input(), bind.span()), false);
            default -> parts(piece);
        }
        limits.setCurrent(around);
    }

    private static Expr read(LocalSymbol temporary, Span span) {
        return new Expr.Variable(span, temporary.type(), temporary);
    }

    private void parts(Object piece) {
        for (Object part : BoundChildren.of(piece)) {
            visit(part);
        }
    }

    private void scope(Span span, List<LocalSymbol> locals, Object piece) {
        enter(span, locals);
        parts(piece);
    }

    private void enter(Span span, List<LocalSymbol> locals) {
        if (!span.equals(function.block().span())) {
            limits.setCurrent(limits.current().inside(span));
        }
        for (LocalSymbol local : locals) {
            variables.declare(local, limits.current());
        }
    }

    /** The blocks that the binder adds around the rest of a {@code using} are no scopes. */
    private static boolean isScope(Stmt.Block block) {
        return !block.locals().isEmpty()
                || block.span().file().text().startsWith("{", block.span().start());
    }

    private void statement(Stmt statement) {
        switch (statement) {
            case Stmt.Block block when isScope(block) -> scope(block.span(), block.locals(), block);
            case Stmt.Loop loop when !loop.locals().isEmpty() -> scope(loop.span(), loop.locals(), loop);
            case Stmt.ForEach loop -> {
                hold(loop.source(), loop.sourceValue(), false);
                enter(loop.span(), loop.locals());
                visit(loop.start());
                visit(loop.body());
            }
            case Stmt.Switch choice -> {
                hold(choice.input(), choice.operand(), false);
                enter(choice.span(), choice.locals());
                choice.sections().forEach(this::visit);
            }
            case Stmt.Declare declare
            when declare.initializer() != null ->
                hold(declare.local(), declare.initializer(), declare.local().isRef());
            case Stmt.Return exit
            when exit.value() != null -> {
                visit(exit.value());
                transfers.leave(exit.span(), exit.value(), function.method().returnRefKind() != RefKind.NONE);
            }
            case Stmt.Yield item -> {
                visit(item.value());
                transfers.leave(item.span(), item.value(), false);
            }
            default -> parts(statement);
        }
    }

    private void hold(LocalSymbol local, Expr value, boolean byRef) {
        visit(value);
        transfers.initialize(local, value, byRef);
    }

    private void expression(Expr expression) {
        metReferences |= expression.type().isRefLike()
                || expression instanceof Expr.RefAssign
                || function.method().returnRefKind() != RefKind.NONE;
        switch (expression) {
            case Expr.Let let -> let(let);
            case Expr.Is test -> {
                hold(test.input(), test.operand(), false);
                visit(test.pattern());
            }
            case Expr.Switch choice -> {
                hold(choice.input(), choice.operand(), false);
                choice.arms().forEach(this::visit);
            }
            case Expr.Update update -> {
                hold(update.old(), update.target(), false);
                visit(update.value());
                transfers.assign(update.span(), update.target(), update.value());
            }
            default -> {
                parts(expression);
                transfer(expression);
            }
        }
    }

    private void let(Expr.Let let) {
        hold(let.temporary(), let.value(), let.asReceiver());
        if (let.type().isRefLike()
                && let.body() instanceof Expr.Sequence filling
                && Transfers.newLocal(filling.result()) == let.temporary()) {
            unfinished.add(let.temporary());
        }
        visit(let.body());
        unfinished.remove(let.temporary());
    }

    private void transfer(Expr expression) {
        switch (expression) {
            case Expr.Assign assignment -> assign(assignment.span(), assignment.target(), assignment.value());
            case Expr.RefAssign assignment
            when unfinishedIn(assignment.alias()) != null ->
                absorb(
                        unfinishedIn(assignment.alias()),
                        limits.reference(assignment.target()).blamedOn(assignment.span()));
            case Expr.RefAssign assignment -> transfers.realias(assignment);
            case Expr.Conditional choice when choice.byRef() -> transfers.choose(choice);
            case Expr.Deconstruct deconstruct -> {
                for (int i = 0; i < deconstruct.targets().size(); i++) {
                    assign(
                            deconstruct.span(),
                            deconstruct.targets().get(i),
                            deconstruct.values().get(i));
                }
            }
            case Expr.Call _, Expr.New _, Expr.Property _ -> call(Invocation.of(expression));
            default -> {}
        }
    }

    private void assign(Span span, Expr target, Expr value) {
        if (!target.type().isRefLike()) {
            return;
        }
        if (Transfers.newLocal(target) != null) {
            transfers.initialize(Transfers.newLocal(target), value, false);
        } else if (unfinishedIn(target) != null) {
            absorb(unfinishedIn(target), limits.value(value).blamedOn(span));
        } else {
            transfers.assign(span, target, value);
        }
    }

    private void call(Invocation call) {
        VariableSymbol filled = call == null ? null : unfinishedIn(call.receiver());
        if (filled == null && call != null) {
            transfers.call(call);
        } else if (filled != null && !call.method().isReadOnly()) {
            for (Input input : limits.inputs(call, false)) {
                if (input.parameter() != null && input.inside().equals(Reach.ANYWHERE)) {
                    absorb(filled, limits.of(input));
                }
            }
        }
    }

    /** The unfinished ref struct that an expression is, or is a member of; otherwise null. */
    private VariableSymbol unfinishedIn(Expr expr) {
        return switch (expr) {
            case Expr.Variable use -> unfinished.contains(use.variable()) ? use.variable() : null;
            case Expr.Field use -> unfinishedIn(use.receiver());
            case Expr.Property use -> unfinishedIn(use.receiver());
            case null, default -> null;
        };
    }

    /** An unfinished value is not yet limited, and takes on the limit of all that is put in it. */
    private void absorb(VariableSymbol temporary, Limit limit) {
        variables.setValue(temporary, Limit.narrowest(temporary.span(), List.of(variables.value(temporary), limit)));
    }
}
