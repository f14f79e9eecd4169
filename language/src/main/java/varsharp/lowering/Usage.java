package varsharp.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.bound.Argument;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;

/**
 * How a method and the functions nested in it use their variables, which decides where each is stored. It is the same
 * for every instantiation. Closures are arranged as Roslyn arranges them, since that decides what stays alive.
 */
final class Usage {
    /** A method, lambda or local function. */
    static final class Unit {
        Body body;
        Unit outer;
        boolean callsItself;

        /** The variables of enclosing functions that it uses, itself or through the functions that it uses. */
        final Set<VariableSymbol> free = new LinkedHashSet<>();

        final Set<Unit> users = new LinkedHashSet<>();

        /** The closures of the free variables. */
        final List<Closure> needed = new ArrayList<>();

        /** The innermost of those, from which parent links lead to the rest; null if there are none. */
        Closure environment;
    }

    private static final class Scope {
        final Scope outer;
        final Unit unit;
        final int depth;
        final List<VariableSymbol> variables = new ArrayList<>();
        Closure closure;

        Scope(Scope outer, Unit unit) {
            this.outer = outer;
            this.unit = unit;
            this.depth = outer == null ? 0 : outer.depth + 1;
        }
    }

    private final MethodSymbol method;
    private final Map<MethodSymbol, Unit> units = new LinkedHashMap<>();
    private final List<Scope> scopes = new ArrayList<>();
    private final IdentityHashMap<VariableSymbol, Scope> homes = new IdentityHashMap<>();
    private final IdentityHashMap<VariableSymbol, Closure> closures = new IdentityHashMap<>();
    private final Set<VariableSymbol> aliased = new HashSet<>();
    private final Set<VariableSymbol> rebound = new HashSet<>();
    private final IdentityHashMap<VariableSymbol, Integer> uses = new IdentityHashMap<>();
    private final Set<Label> jumpedTo = new HashSet<>();
    private final Set<VariableSymbol> assigned = new HashSet<>();
    private Scope scope;
    private int size;
    private boolean straight = true;

    Usage(Body body, boolean minimal) {
        this.method = body.method();
        visitFunction(body);
        if (units.size() > 1) {
            spreadFreeVariables();
            groupCaptured(minimal);
            linkClosures(minimal);
        }
    }

    /** The receiver, if there is one, and then the parameters. */
    static List<VariableSymbol> parametersOf(MethodSymbol function) {
        List<VariableSymbol> parameters = new ArrayList<>();
        if (function.thisParameter() != null) {
            parameters.add(function.thisParameter());
        }
        parameters.addAll(function.parameters());
        return parameters;
    }

    /** The symbol under which a use of a variable is known. */
    VariableSymbol declared(VariableSymbol used) {
        if (used instanceof ParameterSymbol parameter) {
            return parameter.isThis() ? method.thisParameter() : parameter.definition();
        }
        return used;
    }

    Unit unit(MethodSymbol function) {
        Unit unit = units.get(function.definition());
        if (unit == null) {
            unit = new Unit();
            units.put(function.definition(), unit);
        }
        return unit;
    }

    /** Null unless the variable is captured. */
    Closure closureOf(VariableSymbol variable) {
        return closures.get(variable);
    }

    /** Whether a ref to the variable is ever taken. */
    boolean isAliased(VariableSymbol variable) {
        return aliased.contains(variable);
    }

    /** Whether a ref variable is ever made to name other storage. */
    boolean isRebound(VariableSymbol variable) {
        return rebound.contains(variable);
    }

    /** Whether a variable's own storage may get another content; what a ref names is not its own. */
    boolean isChanged(VariableSymbol variable) {
        boolean isThis = variable instanceof ParameterSymbol parameter && parameter.isThis();
        return (variable.isRef() && !isThis ? rebound : assigned).contains(variable);
    }

    /** The number of bound nodes. */
    int size() {
        return size;
    }

    /** Whether there is no loop, label, try statement or nested function. */
    boolean isStraight() {
        return straight && units.size() == 1;
    }

    boolean isUsedOnce(VariableSymbol variable) {
        return uses.getOrDefault(variable, 0) == 1;
    }

    boolean isJumpedTo(Label label) {
        return jumpedTo.contains(label);
    }

    private void visitFunction(Body body) {
        Unit unit = unit(body.method());
        unit.body = body;
        unit.outer = scope == null ? null : scope.unit;
        List<VariableSymbol> variables = parametersOf(body.method());
        variables.addAll(body.block().locals());
        visitScope(unit, variables, body.block().statements());
    }

    private void visitScope(Unit unit, List<? extends VariableSymbol> variables, List<?> parts) {
        Scope outer = scope;
        scope = new Scope(outer, unit);
        scopes.add(scope);
        for (VariableSymbol variable : variables) {
            scope.variables.add(variable);
            homes.put(variable, scope);
        }
        visitAll(parts);
        scope = outer;
    }

    private void visitAll(List<?> parts) {
        for (Object part : parts) {
            if (part != null) {
                visit(part);
            }
        }
    }

    private void visit(Object piece) {
        note(piece);
        switch (piece) {
            case Body body -> visitFunction(body);
            case Stmt.Block block -> visitScope(scope.unit, block.locals(), block.statements());
            case Stmt.Loop loop -> visitScope(scope.unit, loop.locals(), BoundChildren.of(loop));
            case Stmt.Catch clause -> visitScope(scope.unit, clause.locals(), BoundChildren.of(clause));
            case Expr.Arm arm -> visitScope(scope.unit, arm.locals(), BoundChildren.of(arm));
            case Stmt.ForEach loop -> {
                visitAll(Arrays.asList(loop.sourceValue(), loop.moveNext(), loop.dispose()));
                visitScope(scope.unit, loop.locals(), List.of(loop.start(), loop.body()));
            }
            case Stmt.Switch choice -> {
                visit(choice.operand());
                visitScope(scope.unit, choice.locals(), choice.sections());
            }
            default -> visitAll(BoundChildren.of(piece));
        }
    }

    private void note(Object piece) {
        size++;
        switch (piece) {
            case Stmt.Loop _, Stmt.ForEach _, Stmt.Labeled _, Stmt.Try _ -> straight = false;
            case Expr.Assign assign -> noteTarget(assign.target(), assigned);
            case Expr.Update update -> noteTarget(update.target(), assigned);
            case Expr.CoalesceAssign assign -> noteTarget(assign.target(), assigned);
            case Expr.Deconstruct deconstruct -> {
                for (Expr target : deconstruct.targets()) {
                    noteTarget(target, assigned);
                }
            }
            case Expr.Variable use -> noteUse(declared(use.variable()));
            case Pattern.Bind bind -> noteUse(bind.variable());
            case Expr.Lambda lambda -> noteUse(lambda.function().method());
            case Expr.Call call -> {
                scope.unit.callsItself |= call.method().definition() == scope.unit.body.method();
                noteUse(call.method());
            }
            case Expr.NewDelegate made -> noteUse(made.method());
            case Stmt.Jump jump -> jumpedTo.add(jump.target());
            case Argument argument when argument.refKind() != RefKind.NONE -> noteAlias(argument.value());
            case Stmt.Declare declare when declare.local().isRef() -> noteAlias(declare.initializer());
            case Expr.Let let when let.temporary().isRef() -> noteAlias(let.value());
            case Expr.RefAssign assign -> {
                noteTarget(assign.alias(), rebound);
                noteAlias(assign.target());
            }
            case Expr.Conditional conditional
            when conditional.byRef() -> {
                noteAlias(conditional.whenTrue());
                noteAlias(conditional.whenFalse());
            }
            default -> {}
        }
    }

    private void noteUse(VariableSymbol variable) {
        uses.put(variable, uses.getOrDefault(variable, 0) + 1);
        Scope home = homes.get(variable);
        if (home != null && home.unit != scope.unit) {
            scope.unit.free.add(variable);
        }
    }

    private void noteUse(MethodSymbol function) {
        if (function.isNested()) {
            unit(function).users.add(scope.unit);
        }
    }

    private void noteAlias(Expr target) {
        noteTarget(target, aliased);
    }

    private void noteTarget(Expr target, Set<VariableSymbol> variables) {
        switch (target) {
            case Expr.Variable use -> variables.add(declared(use.variable()));
            case Expr.Let let -> noteTarget(let.body(), variables);
            case Expr.Sequence sequence -> noteTarget(sequence.result(), variables);
            case null, default -> {}
        }
    }

    /** Whoever calls a function, or makes a delegate of it, must be able to reach what it uses. */
    private void spreadFreeVariables() {
        Deque<Unit> changed = new ArrayDeque<>(units.values());
        while (!changed.isEmpty()) {
            Unit used = changed.pop();
            for (Unit user : used.users) {
                boolean grew = false;
                for (VariableSymbol variable : List.copyOf(used.free)) {
                    grew |= homes.get(variable).unit != user && user.free.add(variable);
                }
                if (grew) {
                    changed.add(user);
                }
            }
        }
    }

    private void groupCaptured(boolean minimal) {
        Set<VariableSymbol> captured = new HashSet<>();
        for (Unit unit : units.values()) {
            captured.addAll(unit.free);
        }
        for (Scope each : scopes) {
            for (VariableSymbol variable : each.variables) {
                if (captured.contains(variable)) {
                    if (minimal || each.closure == null) {
                        each.closure = new Closure(each.unit.body.method(), each.depth);
                    }
                    each.closure.variables.add(variable);
                    closures.put(variable, each.closure);
                }
            }
        }
    }

    private void linkClosures(boolean minimal) {
        for (Unit unit : units.values()) {
            for (VariableSymbol variable : unit.free) {
                Closure closure = closures.get(variable);
                if (!unit.needed.contains(closure)) {
                    unit.needed.add(closure);
                }
                if (unit.environment == null || closure.depth > unit.environment.depth) {
                    unit.environment = closure;
                }
            }
        }
        if (minimal) {
            return;
        }
        for (Scope each : scopes) {
            if (each.closure != null) {
                each.closure.parent = closureAround(each);
            }
        }
        for (Unit unit : units.values()) {
            for (Closure needed : unit.needed) {
                for (Closure link = unit.environment; link != null && link.depth > needed.depth; link = link.parent) {
                    link.keepsParent = true;
                }
            }
        }
    }

    private static Closure closureAround(Scope inner) {
        for (Scope outer = inner.outer; outer != null && outer.unit == inner.unit; outer = outer.outer) {
            if (outer.closure != null) {
                return outer.closure;
            }
        }
        return inner.unit.environment;
    }
}
