package varsharp.binding.statements;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Types;
import varsharp.binding.names.LocalBinder;
import varsharp.binding.operators.ConditionBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Stmt.Block;
import varsharp.syntax.Stmt.Break;
import varsharp.syntax.Stmt.Catch;
import varsharp.syntax.Stmt.Checked;
import varsharp.syntax.Stmt.Continue;
import varsharp.syntax.Stmt.Do;
import varsharp.syntax.Stmt.Empty;
import varsharp.syntax.Stmt.Expression;
import varsharp.syntax.Stmt.For;
import varsharp.syntax.Stmt.ForEach;
import varsharp.syntax.Stmt.Goto;
import varsharp.syntax.Stmt.GotoCase;
import varsharp.syntax.Stmt.If;
import varsharp.syntax.Stmt.Labeled;
import varsharp.syntax.Stmt.LocalDeclaration;
import varsharp.syntax.Stmt.LocalFunction;
import varsharp.syntax.Stmt.Lock;
import varsharp.syntax.Stmt.Return;
import varsharp.syntax.Stmt.Switch;
import varsharp.syntax.Stmt.Throw;
import varsharp.syntax.Stmt.Try;
import varsharp.syntax.Stmt.Using;
import varsharp.syntax.Stmt.UsingDeclaration;
import varsharp.syntax.Stmt.While;
import varsharp.syntax.Stmt.YieldBreak;
import varsharp.syntax.Stmt.YieldReturn;
import varsharp.syntax.Syntax;

/** Blocks, branches, loops and {@code try}; sends the other statements to their topics. */
public final class StatementBinder extends ExpressionTopic {

    private final BlockDeclarations blockDeclarations;
    private final ConditionBinder conditionBinder;
    private final ExpressionStatements expressionStatements;
    private final ForEachBinder forEachBinder;
    private final FunctionBinder functionBinder;
    private final JumpBinder jumpBinder;
    private final LocalBinder localBinder;
    private final LocalScopes localScopes;
    private final ResourceBinder resourceBinder;
    private final SwitchBinder switchBinder;

    public StatementBinder(
            BindingContext context,
            Operands operands,
            BlockDeclarations blockDeclarations,
            ConditionBinder conditionBinder,
            ExpressionStatements expressionStatements,
            ForEachBinder forEachBinder,
            FunctionBinder functionBinder,
            JumpBinder jumpBinder,
            LocalBinder localBinder,
            LocalScopes localScopes,
            ResourceBinder resourceBinder,
            SwitchBinder switchBinder) {
        super(context, operands);
        this.blockDeclarations = blockDeclarations;
        this.conditionBinder = conditionBinder;
        this.expressionStatements = expressionStatements;
        this.forEachBinder = forEachBinder;
        this.functionBinder = functionBinder;
        this.jumpBinder = jumpBinder;
        this.localBinder = localBinder;
        this.localScopes = localScopes;
        this.resourceBinder = resourceBinder;
        this.switchBinder = switchBinder;
    }

    public Stmt.Block block(Block syntax) {
        localScopes.enterScope();
        for (Syntax statement : syntax.statements()) {
            blockDeclarations.declareInStatement(statement);
        }
        List<Stmt> statements = sequence(syntax.statements());
        return new Stmt.Block(syntax.span(), localScopes.leaveScope(), statements);
    }

    /** Binds statements whose names are declared. What follows a using declaration is its body. */
    public List<Stmt> sequence(List<? extends Syntax> syntax) {
        List<Stmt> statements = new ArrayList<>(syntax.size());
        List<Stmt> current = statements;
        for (Syntax written : syntax) {
            Syntax statement = labels(written, current);
            if (statement instanceof UsingDeclaration using) {
                current = resourceBinder.declare(using, syntax.getLast().span(), current);
            } else {
                // A local function stays directly in the block, where the statements before a using can see it.
                bind(statement, statement instanceof LocalFunction ? statements : current);
            }
        }
        return statements;
    }

    /** Adds the labels of a statement, and gives the statement under them. */
    private Syntax labels(Syntax syntax, List<Stmt> into) {
        Syntax statement = syntax;
        while (statement instanceof Labeled labeled) {
            into.add(new Stmt.Labeled(
                    labeled.label().span(),
                    context.scope().label(labeled.label().text()).label()));
            statement = labeled.statement();
        }
        return statement;
    }

    /** The body of a branch or loop, which is a scope even without braces. */
    public Stmt embedded(Syntax syntax) {
        if (syntax instanceof Block block) {
            return block(block);
        }
        if (syntax instanceof LocalDeclaration
                || syntax instanceof UsingDeclaration
                || syntax instanceof LocalFunction
                || syntax instanceof Labeled) {
            report(BindingProblem.EMBEDDED_DECLARATION, syntax.span());
        }
        localScopes.enterScope();
        blockDeclarations.declareInStatement(syntax);
        return localScopes.leaveScope(syntax.span(), sequence(List.of(syntax)));
    }

    private void bind(Syntax syntax, List<Stmt> into) {
        if (syntax instanceof LocalDeclaration declaration) {
            into.addAll(localBinder.bind(declaration));
            return;
        }
        Span span = syntax.span();
        into.add(
                switch ((varsharp.syntax.Stmt) syntax) {
                    case Expression statement -> expressionStatements.expression(span, statement.expression());
                    case Return exit -> functionBinder.bind(exit);
                    case If branch ->
                        new Stmt.If(
                                span,
                                conditionBinder.condition(branch.condition()),
                                embedded(branch.then()),
                                branch.otherwise() == null ? null : embedded(branch.otherwise()));
                    case Block block -> block(block);
                    case For loop -> forLoop(loop);
                    case While loop -> loop(span, true, loop.condition(), loop.body(), List.of());
                    case Do loop -> loop(span, false, loop.condition(), loop.body(), List.of());
                    case ForEach loop -> forEachBinder.bind(loop);
                    case Throw thrown ->
                        thrown.exception() == null
                                ? rethrow(span)
                                : new Stmt.Throw(span, exception(thrown.exception()));
                    case Switch choice -> switchBinder.statement(choice);
                    case Break _ -> jumpBinder.breakOut(span);
                    case Continue _ -> jumpBinder.continueLoop(span);
                    case Goto jump -> jumpBinder.bind(jump);
                    case GotoCase jump -> jumpBinder.bind(jump);
                    case YieldReturn yielded -> functionBinder.bind(yielded);
                    case YieldBreak yielded -> functionBinder.bind(yielded);
                    case Try attempt -> tryStatement(attempt);
                    case Checked checked ->
                        context.within(context.scope().withOverflow(checked.isChecked()), () -> block(checked.block()));
                    case Lock lock -> resourceBinder.lock(lock);
                    case Using using -> resourceBinder.using(using);
                    case LocalFunction function -> functionBinder.localFunction(function);
                    case Empty _ -> BoundNodes.block(span);
                    case LocalDeclaration _, UsingDeclaration _, Labeled _ ->
                        throw new IllegalStateException("bound by the sequence around it");
                });
    }

    private Stmt forLoop(For syntax) {
        localScopes.enterScope();
        List<Stmt> statements = new ArrayList<>();
        if (syntax.declaration() != null) {
            blockDeclarations.declareInStatement(syntax.declaration());
            statements.addAll(localBinder.bind(syntax.declaration()));
        }
        localScopes.declareInAll(syntax.initializers());
        statements.addAll(expressions(syntax.initializers()));
        statements.add(loop(syntax.span(), true, syntax.condition(), syntax.body(), syntax.iterators()));
        return localScopes.leaveScope(syntax.span(), statements);
    }

    private List<Stmt> expressions(List<? extends Syntax> syntax) {
        List<Stmt> statements = new ArrayList<>();
        for (Syntax expression : syntax) {
            statements.add(expressionStatements.expression(expression.span(), expression));
        }
        return statements;
    }

    private Stmt loop(Span span, boolean testsFirst, Syntax condition, Syntax body, List<? extends Syntax> iterators) {
        localScopes.enterScope();
        localScopes.declareIn(condition);
        Expr test = condition == null ? null : conditionBinder.condition(condition);
        localScopes.enterScope();
        localScopes.declareInAll(iterators);
        List<Stmt> steps = new ArrayList<>();
        for (Syntax iterator : iterators) {
            steps.add(expressionStatements.withoutDeclarations(iterator));
        }
        List<LocalSymbol> stepLocals = localScopes.leaveScope();
        Region region = function().enterLoop();
        Stmt pass = embedded(body);
        function().leave();
        List<LocalSymbol> locals = localScopes.leaveScope();
        locals.addAll(stepLocals);
        return new Stmt.Loop(span, locals, testsFirst, test, pass, steps, region.next(), region.exit());
    }

    private Stmt rethrow(Span span) {
        Region region = function().region();
        boolean inFinally = false;
        while (region != null && region.kind() != Region.Kind.CATCH) {
            inFinally |= region.kind() == Region.Kind.FINALLY;
            region = region.parent();
        }
        if (region == null) {
            report(BindingProblem.RETHROW_OUTSIDE_CATCH, span);
        } else if (inFinally) {
            report(BindingProblem.RETHROW_IN_FINALLY, span);
        }
        return new Stmt.Throw(span, null);
    }

    private Stmt tryStatement(Try syntax) {
        Stmt body =
                syntax.catches().isEmpty() ? block(syntax.block()) : inside(Region.Kind.TRY_WITH_CATCH, syntax.block());
        List<Stmt.Catch> catches = new ArrayList<>();
        boolean caughtAll = false;
        for (Catch clause : syntax.catches()) {
            Stmt.Catch bound = catchClause(clause);
            if (caughtAll) {
                report(BindingProblem.CATCH_AFTER_GENERAL, clause.span());
            } else if (clause.type() != null) {
                checkReachable(clause.type().span(), bound.type(), catches);
            }
            caughtAll |= clause.type() == null && clause.filter() == null;
            catches.add(bound);
        }
        Stmt finalizer = syntax.finallyBlock() == null ? null : inside(Region.Kind.FINALLY, syntax.finallyBlock());
        return new Stmt.Try(syntax.span(), body, catches, finalizer);
    }

    public Stmt inside(Region.Kind kind, Syntax body) {
        function().enter(kind);
        Stmt bound = embedded(body);
        function().leave();
        return bound;
    }

    private void checkReachable(Span span, TypeSymbol type, List<Stmt.Catch> earlier) {
        for (Stmt.Catch clause : earlier) {
            if (clause.filter() == null && type.derivesFrom(clause.type())) {
                report(BindingProblem.CATCH_UNREACHABLE, span, clause.type());
                return;
            }
        }
    }

    private Stmt.Catch catchClause(Catch syntax) {
        NamedType exception = types().library(Types.EXCEPTION);
        TypeSymbol type = syntax.type() == null ? exception : bindType(syntax.type());
        if (!type.derivesFrom(exception)) {
            report(BindingProblem.NOT_AN_EXCEPTION, syntax.type().span(), type);
        }
        localScopes.enterScope();
        LocalSymbol variable = null;
        if (syntax.variable() != null) {
            variable = localScopes.declare(syntax.variable(), RefKind.NONE, LocalKind.CATCH);
            variable.setType(type);
        }
        localScopes.declareIn(syntax.filter());
        function().enter(Region.Kind.FILTER);
        Expr filter = syntax.filter() == null ? null : conditionBinder.condition(syntax.filter());
        function().leave();
        Stmt body = inside(Region.Kind.CATCH, syntax.block());
        return new Stmt.Catch(syntax.span(), type, variable, localScopes.leaveScope(), filter, body);
    }
}
