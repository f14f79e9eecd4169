package varsharp.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.flow.FlowStep.Way;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.VersionRule;

/** Extends the graph by the standard's rules for statements and for the bodies of functions. */
final class StatementFlow {
    private final FlowGraph graph;
    private final VariableUsage usage;
    private final Observations observations;
    private final Diagnostics diagnostics;
    private final ExpressionFlow expressions;
    private final ConditionFlow conditions;
    private final Map<MethodSymbol, FlowFunction> localFunctions = new HashMap<>();
    private Jumps jumps;

    StatementFlow(FlowGraph graph, VariableUsage usage, Observations observations, Diagnostics diagnostics) {
        this.graph = graph;
        this.usage = usage;
        this.observations = observations;
        this.diagnostics = diagnostics;
        this.expressions = new ExpressionFlow(graph, usage, this);
        this.conditions = new ConditionFlow(graph, usage, expressions, this, diagnostics);
    }

    ConditionFlow conditions() {
        return conditions;
    }

    /** Null for anything but a local function that is in scope. */
    FlowFunction localFunction(MethodSymbol method) {
        return localFunctions.get(method.definition());
    }

    /** Control may go back to the caller here, at an {@code await}. */
    void suspend() {
        jumps.suspend();
    }

    /** With {@code tracksThis}, the function is a struct's constructor that must assign every field. */
    void function(FlowFunction function, boolean tracksThis) {
        FlowNode before = graph.current();
        Jumps outer = jumps;
        Observations.Scope scope = observations.scope();
        jumps = new Jumps(graph);
        graph.enter(function);
        Body body = function.body();
        parameters(function, tracksThis);
        observations.entry(body, graph.current());
        if (body.isIterator()
                || (body.method().isAsync()
                        && function.isLocal()
                        && graph.follows(VersionRule.ASYNC_ASSIGNS_NOTHING))) {
            jumps.suspend();
        }
        statement(body.block());
        Span end = function.isLambda() ? body.block().span() : body.method().span();
        FlowNode last = graph.add(new FlowStep.Leave(end, true));
        List<FlowNode> exits = jumps.endFunction();
        exits.add(last);
        function.end(graph.join(exits));
        jumps = outer;
        observations.restore(scope);
        if (before != null) {
            graph.moveTo(before);
        }
    }

    private void parameters(FlowFunction function, boolean tracksThis) {
        List<ParameterSymbol> parameters = new ArrayList<>(function.method().parameters());
        if (tracksThis) {
            parameters.addFirst(function.method().thisParameter());
        }
        for (ParameterSymbol parameter : parameters) {
            usage.declare(parameter, function);
            observations.declare(parameter);
            if (parameter.refKind() == RefKind.OUT) {
                FlowSlot slot = graph.slots().declare(parameter);
                if (parameter.isThis()) {
                    slot.split();
                }
                function.outputs().add(slot);
                graph.add(new FlowStep.Create(slot));
            }
        }
    }

    /** Creates the variables of a scope. */
    void create(List<LocalSymbol> locals) {
        for (LocalSymbol local : locals) {
            if (local.isConst()) {
                usage.declare(local, graph.function());
            } else if (!local.isTemporary()) {
                usage.declare(local, graph.function());
                observations.declare(local);
                graph.add(new FlowStep.Create(graph.slots().declare(local)));
            }
        }
    }

    private void statement(Stmt statement) {
        if (statement == null || statement instanceof Stmt.LocalFunction) {
            return;
        }
        Observations.Scope scope = observations.scope();
        graph.add(new FlowStep.Statement(statement.span(), isSilent(statement)));
        switch (statement) {
            case Stmt.Block block -> {
                create(block.locals());
                declareFunctions(block.statements());
                statements(block.statements());
            }
            case Stmt.Declare declare -> expressions.declare(declare);
            case Stmt.Evaluate evaluate -> expressions.value(evaluate.expression());
            case Stmt.If choice -> ifStatement(choice);
            case Stmt.Loop loop -> loop(loop);
            case Stmt.ForEach loop -> forEach(loop);
            case Stmt.Switch choice -> switchStatement(choice);
            case Stmt.Try attempt -> tryStatement(attempt);
            case Stmt.Labeled labeled -> {
                jumps.place(labeled.label());
                graph.add(new FlowStep.Statement(labeled.span(), false));
            }
            case Stmt.Yield item -> {
                expressions.value(item.value());
                graph.suspended().suspend(item.span());
            }
            case Stmt.Jump jump ->
                jumps.jump(graph.turn(graph.current(), Way.JUMP, jump.span(), List.of()), jump.target());
            case Stmt.Return exit -> returnStatement(exit);
            case Stmt.Throw failure -> expressions.value(failure.exception());
            case Stmt.LocalFunction _ -> throw new IllegalStateException("a local function is built with its block");
        }
        observations.restore(scope);
        observations.after(statement, graph.current());
        if (statement instanceof Stmt.Jump || statement instanceof Stmt.Return || statement instanceof Stmt.Throw) {
            graph.moveTo(graph.dead());
        }
    }

    /** A block that only gives a statement such as {@code for} its scope stands for that statement. */
    private static boolean isSilent(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements().isEmpty()
                    || !block.statements().getLast().span().equals(block.span());
        }
        return statement instanceof Stmt.Throw || statement instanceof Stmt.Labeled;
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement(statement);
        }
    }

    /** Local functions come first: each is analysed once, by itself, and its effects apply wherever it is used. */
    private void declareFunctions(List<Stmt> statements) {
        List<FlowFunction> declared = new ArrayList<>();
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.LocalFunction local) {
                FlowFunction function = new FlowFunction(local.function(), graph.function());
                localFunctions.put(function.method().definition(), function);
                usage.declare(function);
                declared.add(function);
            }
        }
        for (FlowFunction function : declared) {
            function(function, false);
        }
    }

    private void returnStatement(Stmt.Return exit) {
        if (exit.value() != null && graph.function().method().returnRefKind() != RefKind.NONE) {
            expressions.reference(exit.value(), exit.span());
        } else {
            expressions.value(exit.value());
        }
        FlowFunction function = graph.function();
        // Roslyn blames the name of a local function for what its expression body leaves unassigned.
        boolean isWholeBody =
                function.isLocal() && exit.span().equals(function.body().block().span());
        jumps.leave(isWholeBody ? function.method().span() : exit.span());
    }

    /** A missing condition is true. */
    private Split test(Expr condition) {
        if (condition == null) {
            return new Split(graph.current(), graph.dead());
        }
        Split split =
                condition instanceof Expr.Literal literal && literal.constant().value() instanceof Boolean truth
                        ? new Split(graph.current(), graph.dead()).swappedIf(!truth)
                        : conditions.test(condition);
        observations.condition(condition.span(), split);
        return split;
    }

    private void ifStatement(Stmt.If choice) {
        Split split = test(choice.condition());
        graph.moveTo(split.whenTrue());
        statement(choice.whenTrue());
        FlowNode afterTrue = graph.current();
        graph.moveTo(split.whenFalse());
        statement(choice.whenFalse());
        graph.moveTo(graph.join(afterTrue, graph.current()));
    }

    /** No edge leads back to the start: a later pass has everything assigned that the first one had. */
    private void loop(Stmt.Loop loop) {
        FlowNode start = graph.current();
        create(loop.locals());
        for (Stmt iterator : loop.iterators()) {
            observations.confine(loop.locals(), iterator.span(), iterator.span());
        }
        Split split = loop.testsFirst() ? test(loop.condition()) : graph.unsplit();
        graph.moveTo(split.whenTrue());
        statement(loop.body());
        jumps.place(loop.next());
        observations.suspend();
        statements(loop.iterators());
        observations.resume();
        Split last = loop.testsFirst() ? new Split(graph.current(), split.whenFalse()) : test(loop.condition());
        graph.suspended().repeat(last.whenTrue(), start);
        graph.moveTo(last.whenFalse());
        jumps.place(loop.exit());
    }

    private void forEach(Stmt.ForEach loop) {
        int mark = usage.mark();
        expressions.value(loop.sourceValue());
        expressions.value(loop.moveNext());
        FlowNode head = graph.current();
        Span source = loop.sourceValue().span();
        List<Symbol> mentions = usage.mentionsSince(mark);
        graph.moveTo(graph.turn(head, Way.FIRST_ITEM, source, mentions));
        create(loop.locals());
        observations.suspend();
        statement(loop.start());
        observations.resume();
        observations.condition(source, graph.unsplit());
        statement(loop.body());
        jumps.place(loop.next());
        graph.suspended().repeat(graph.current(), head);
        graph.suspended().usedAfter(loop.body(), loop.source(), loop.span());
        graph.moveTo(graph.turn(head, Way.NO_ITEMS, source, mentions));
        jumps.place(loop.exit());
    }

    private void switchStatement(Stmt.Switch choice) {
        int mark = usage.mark();
        expressions.value(choice.operand());
        List<Symbol> mentions = usage.mentionsSince(mark);
        observations.condition(choice.operand().span(), graph.unsplit());
        create(choice.locals());
        List<Stmt> statements = new ArrayList<>();
        List<Coverage.Row> rows = new ArrayList<>();
        for (Stmt.Section section : choice.sections()) {
            statements.addAll(section.statements());
            for (Stmt.Case label : section.cases()) {
                observations.confine(choice.locals(), label.span(), section.span());
                if (label.pattern() != null) {
                    rows.add(new Coverage.Row(label.pattern(), label.guard()));
                }
            }
        }
        declareFunctions(statements);
        Coverage coverage = Coverage.of(choice.operand(), choice.input(), rows);
        coverage.reportCovered(FlowProblem.CASE_COVERED, diagnostics);
        FlowNode head = graph.current();
        boolean hasDefault = dispatch(choice, coverage, mentions);
        for (Stmt.Section section : choice.sections()) {
            graph.moveTo(graph.after(head, FlowStep.Plain.DEAD));
            jumps.place(section.label());
            observations.condition(section.cases().getLast().span(), graph.unsplit());
            statements(section.statements());
            Span label = section.cases().getLast().span();
            // A section that runs on is an error, and then counts as ending in a break.
            jumps.jump(
                    graph.add(new FlowStep.SectionEnd(
                            label, section == choice.sections().getLast())),
                    choice.exit());
        }
        graph.moveTo(
                hasDefault || coverage.isExhaustive()
                        ? graph.after(head, FlowStep.Plain.DEAD)
                        : graph.turn(head, Way.NO_CASE, choice.operand().span(), mentions));
        jumps.place(choice.exit());
    }

    /** Leads from the operand to each section whose label can match, and tells whether one label is the default. */
    private boolean dispatch(Stmt.Switch choice, Coverage coverage, List<Symbol> mentions) {
        FlowNode head = graph.current();
        boolean hasDefault = false;
        int row = 0;
        for (Stmt.Section section : choice.sections()) {
            for (Stmt.Case label : section.cases()) {
                hasDefault |= label.pattern() == null;
                boolean possible = label.pattern() == null ? !coverage.isExhaustive() : coverage.canMatch(row++);
                graph.moveTo(
                        possible
                                ? graph.turn(head, Way.CASE, label.span(), mentions)
                                : graph.after(head, FlowStep.Plain.DEAD));
                conditions.bind(label.pattern());
                if (label.guard() != null) {
                    graph.moveTo(test(label.guard()).whenTrue());
                }
                jumps.jump(graph.current(), section.label());
            }
        }
        return hasDefault;
    }

    /** An exception may come before anything in the try block, so handlers start from the state before it. */
    private void tryStatement(Stmt.Try attempt) {
        FlowNode start = graph.current();
        Jumps outer = jumps;
        // The finally block that using or lock stands for assigns nothing, and has a closing token as its whole span.
        boolean hasFinally =
                attempt.finalizer() != null && attempt.finalizer().span().length() > 1;
        jumps = hasFinally ? new Jumps(graph) : outer;
        statement(attempt.body());
        if (!hasFinally && attempt.finalizer() != null) {
            keepResource(attempt);
        }
        List<FlowNode> ends = new ArrayList<>(List.of(graph.current()));
        for (Stmt.Catch handler : attempt.catches()) {
            graph.moveTo(graph.turn(start, Way.CATCH, handler.span(), List.of()));
            catchClause(handler);
            ends.add(graph.current());
        }
        FlowNode end = graph.join(ends);
        if (hasFinally) {
            Jumps inner = jumps;
            jumps = outer;
            FlowNode entry = graph.turn(start, Way.FINALLY, attempt.finalizer().span(), List.of());
            graph.moveTo(entry);
            statement(attempt.finalizer());
            FlowStep.Through passage = new FlowStep.Through(entry, graph.current());
            inner.endTry(passage, outer);
            end = graph.after(end, passage);
        }
        graph.moveTo(end);
    }

    private void keepResource(Stmt.Try using) {
        BoundChildren.walk(using.finalizer(), piece -> {
            if (piece instanceof Expr.Variable resource) {
                graph.suspended()
                        .usedAfter(
                                using.body(),
                                resource.variable(),
                                resource.variable().span());
            } else if (piece instanceof Expr.Await disposal) {
                graph.suspended().suspend(disposal.span());
            }
        });
    }

    private void catchClause(Stmt.Catch handler) {
        Observations.Scope scope = observations.scope();
        create(handler.locals());
        if (handler.variable() != null) {
            expressions.initialize(handler.variable(), handler.span());
        }
        if (handler.filter() != null) {
            graph.moveTo(test(handler.filter()).whenTrue());
        } else {
            observations.condition(handler.span().first(1), graph.unsplit());
        }
        statement(handler.body());
        observations.restore(scope);
    }

    /** Evaluates an arm of a switch expression, which is a scope. */
    void arm(Expr.Arm arm) {
        Observations.Scope scope = observations.scope();
        create(arm.locals());
        conditions.bind(arm.pattern());
        if (arm.guard() != null) {
            graph.moveTo(conditions.test(arm.guard()).whenTrue());
        }
        expressions.value(arm.value());
        observations.restore(scope);
    }
}
