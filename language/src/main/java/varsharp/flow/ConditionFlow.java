package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.bound.UnaryOperator;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.flow.FlowStep.Way;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;

/** Extends the graph by the rules for expressions that branch, keeping apart the states when true and when false. */
final class ConditionFlow {
    private final FlowGraph graph;
    private final VariableUsage usage;
    private final ExpressionFlow expressions;
    private final StatementFlow statements;
    private final Diagnostics diagnostics;

    ConditionFlow(
            FlowGraph graph,
            VariableUsage usage,
            ExpressionFlow expressions,
            StatementFlow statements,
            Diagnostics diagnostics) {
        this.graph = graph;
        this.usage = usage;
        this.expressions = expressions;
        this.statements = statements;
        this.diagnostics = diagnostics;
    }

    /** Evaluates a condition on which control branches. */
    Split test(Expr condition) {
        int mark = usage.mark();
        Split split = condition(condition);
        return split.whenTrue() == split.whenFalse() ? turns(split, condition.span(), mark) : split;
    }

    private Split turns(Split split, Span span, int mark) {
        List<Symbol> mentions = usage.mentionsSince(mark);
        return new Split(
                graph.turn(split.whenTrue(), Way.TRUE, span, mentions),
                graph.turn(split.whenFalse(), Way.FALSE, span, mentions));
    }

    /** Evaluates any expression, and gives two different nodes only if its outcome tells what has run. */
    Split outcomes(Expr expression) {
        return switch (expression) {
            case Expr.Literal literal ->
                isBool(literal) && !literal.isComputed() ? condition(literal) : graph.unsplit();
            case Expr.Logical logical -> logical(logical);
            case Expr.Unary not
            when not.operator() == UnaryOperator.NOT && isBool(not) ->
                condition(not.operand()).swapped();
            case Expr.Conditional conditional -> conditional(conditional);
            case Expr.Coalesce coalesce -> coalesce(coalesce);
            case Expr.Is test -> is(test);
            case Expr.Switch choice -> switchExpression(choice);
            case Expr.Convert cast when isBool(cast) && isBool(cast.operand()) -> outcomes(cast.operand());
            case Expr.IsNull test when isAccess(test.operand()) -> compareAccess(test, test.operand(), null, true);
            case Expr.Binary binary
            when binary.operator() == BinaryOperator.EQUAL -> equality(binary, binary.left(), binary.right(), true);
            case Expr.Binary binary
            when binary.operator() == BinaryOperator.NOT_EQUAL ->
                equality(binary, binary.left(), binary.right(), false);
            case Expr.Call call
            when isStringEquality(call.method()) ->
                equality(
                        call,
                        call.arguments().getFirst().value(),
                        call.arguments().getLast().value(),
                        call.method().name().equals("op_Equality"));
            case Expr.NullConditional access -> {
                whenNotNull(access);
                yield graph.unsplit();
            }
            default -> plain(expression);
        };
    }

    private Split plain(Expr expression) {
        expressions.value(expression);
        return graph.unsplit();
    }

    private static boolean isBool(Expr expression) {
        return expression.type().is(SpecialType.BOOL);
    }

    private static boolean isStringEquality(MethodSymbol method) {
        return method.kind() == MethodKind.OPERATOR && method.containingType().is(SpecialType.STRING);
    }

    /** As a condition, every constant decides the outcome. As a mere operand, one that an operator computed does not. */
    private Split condition(Expr expression) {
        return expression instanceof Expr.Literal literal && literal.constant().value() instanceof Boolean truth
                ? new Split(graph.current(), graph.impossible()).swappedIf(!truth)
                : outcomes(expression);
    }

    private Split logical(Expr.Logical logical) {
        boolean isOr = !logical.isAnd();
        Split left = test(logical.left()).swappedIf(isOr);
        graph.moveTo(left.whenTrue());
        Split right = test(logical.right()).swappedIf(isOr);
        return new Split(right.whenTrue(), graph.join(left.whenFalse(), right.whenFalse())).swappedIf(isOr);
    }

    private Split conditional(Expr.Conditional conditional) {
        Split condition = test(conditional.condition());
        Split first = arm(conditional.whenTrue(), condition.whenTrue(), conditional.byRef());
        Split second = arm(conditional.whenFalse(), condition.whenFalse(), conditional.byRef());
        return graph.join(first, second);
    }

    private Split arm(Expr arm, FlowNode start, boolean byRef) {
        graph.moveTo(start);
        if (!byRef) {
            return outcomes(arm);
        }
        expressions.reference(arm, arm.span());
        return graph.unsplit();
    }

    private Split coalesce(Expr.Coalesce coalesce) {
        int mark = usage.mark();
        Expr left = coalesce.left();
        if (isNullConstant(left)) {
            return outcomes(coalesce.right());
        }
        FlowNode present = whenNotNull(left);
        List<Symbol> mentions = usage.mentionsSince(mark);
        present = graph.turn(present, Way.NOT_NULL, left.span(), mentions);
        graph.moveTo(
                isConstant(left) ? graph.impossible() : graph.turn(graph.current(), Way.NULL, left.span(), mentions));
        return graph.join(new Split(present, present), outcomes(coalesce.right()));
    }

    /** Evaluates an expression, and gives the point at which it ends if its value is not null. */
    private FlowNode whenNotNull(Expr expression) {
        if (!(unconverted(expression) instanceof Expr.NullConditional access)) {
            expressions.value(expression);
            return graph.current();
        }
        int mark = usage.mark();
        Expr receiver = access.receiver();
        FlowNode present = whenNotNull(receiver);
        FlowNode absent = isConstant(receiver) && !isNullConstant(receiver)
                ? graph.impossible()
                : graph.turn(graph.current(), Way.NULL, receiver.span(), usage.mentionsSince(mark));
        graph.moveTo(isNullConstant(receiver) ? graph.impossible() : present);
        FlowNode complete = whenNotNull(access.access());
        graph.moveTo(graph.join(absent, graph.current()));
        return complete;
    }

    private static Expr unconverted(Expr expression) {
        return expression instanceof Expr.Convert convert ? unconverted(convert.operand()) : expression;
    }

    private static boolean isAccess(Expr expression) {
        return unconverted(expression) instanceof Expr.NullConditional;
    }

    private static boolean isConstant(Expr expression) {
        return expression instanceof Expr.Literal && !expression.type().isNullable();
    }

    private static boolean isNullConstant(Expr expression) {
        return isConstant(expression) && isNull(expression);
    }

    private static boolean isNull(Expr expression) {
        return unconverted(expression) instanceof Expr.Literal literal
                && literal.constant().value() == null;
    }

    /** Whether the expression is known either to be null or not to be. */
    private static boolean hasKnownNullness(Expr expression) {
        Expr inner = unconverted(expression);
        return inner instanceof Expr.Literal
                || (expression.type().isNullable()
                        && !inner.type().isNullable()
                        && inner.type().isValueType());
    }

    private Split equality(Expr whole, Expr left, Expr right, boolean isEqual) {
        if (isAccess(left) && hasKnownNullness(right)) {
            return compareAccess(whole, left, right, isNull(right) == isEqual);
        }
        if (isAccess(right) && hasKnownNullness(left)) {
            expressions.value(left);
            return compareAccess(whole, right, null, isNull(left) == isEqual);
        }
        if (right instanceof Expr.Literal literal
                && isBool(left)
                && literal.constant().value() instanceof Boolean truth) {
            return outcomes(left).swappedIf(truth != isEqual);
        }
        if (left instanceof Expr.Literal literal
                && isBool(right)
                && literal.constant().value() instanceof Boolean truth) {
            return outcomes(right).swappedIf(truth != isEqual);
        }
        return plain(whole);
    }

    /** A {@code ?.} chain has run to its end on that outcome of a comparison which a null cannot give. */
    private Split compareAccess(Expr whole, Expr access, Expr later, boolean nullGivesTrue) {
        int mark = usage.mark();
        FlowNode complete = whenNotNull(access);
        FlowNode before = graph.current();
        expressions.value(later);
        if (graph.current() != before) {
            complete = graph.after(complete, new FlowStep.Through(before, graph.current()));
        }
        return turns(new Split(complete, graph.current()).swappedIf(nullGivesTrue), whole.span(), mark);
    }

    private Split is(Expr.Is test) {
        int mark = usage.mark();
        Pattern pattern = test.pattern();
        boolean negated = false;
        while (pattern instanceof Pattern.Not not) {
            pattern = not.operand();
            negated = !negated;
        }
        Split split = turns(operand(test, pattern).swappedIf(negated), test.span(), mark)
                .swappedIf(negated);
        Coverage coverage = Coverage.of(test.operand(), test.input(), List.of(new Coverage.Row(pattern, null)));
        boolean isTypeOperator = pattern instanceof Pattern.TypeTest && !negated;
        boolean matches = isTypeOperator || coverage.canMatch(0);
        boolean fails = isTypeOperator || !coverage.isExhaustive();
        if (!isTypeOperator && (negated ? coverage.coversType() : coverage.isCovered(0))) {
            diagnostics.report(
                    FlowProblem.NEVER_MATCHES, test.span(), test.operand().type());
        }
        graph.moveTo(matches ? split.whenTrue() : graph.impossible());
        bind(pattern, test.span());
        return new Split(graph.current(), fails ? split.whenFalse() : graph.impossible()).swappedIf(negated);
    }

    /** Evaluates the operand of {@code is}, and gives the points at which it matches the pattern and does not. */
    private Split operand(Expr.Is test, Pattern pattern) {
        if (isAccess(test.operand())) {
            FlowNode complete = whenNotNull(test.operand());
            return new Split(complete, graph.current())
                    .swappedIf(Coverage.matches(Constant.NULL, test.input(), pattern));
        }
        if (isBool(test.operand())) {
            boolean matchesTrue = Coverage.matches(Constant.TRUE, test.input(), pattern);
            if (matchesTrue != Coverage.matches(Constant.FALSE, test.input(), pattern)) {
                return outcomes(test.operand()).swappedIf(!matchesTrue);
            }
        }
        return plain(test.operand());
    }

    /** Assigns the variables of a case or arm that has matched. The pattern is null for {@code default}. */
    void bind(Pattern pattern) {
        if (pattern != null) {
            bind(pattern, pattern.span());
        }
    }

    private void bind(Pattern pattern, Span whole) {
        switch (pattern) {
            case Pattern.Bind bind -> {
                FlowSlot slot = graph.slots().of(bind.variable());
                if (slot != null) {
                    slot.declareAt(graph.statement());
                }
                expressions.initialize(bind.variable(), whole);
            }
            case Pattern.All all -> {
                for (Pattern part : all.parts()) {
                    bind(part, whole);
                }
            }
            case Pattern.Either either -> {
                bind(either.left(), whole);
                bind(either.right(), whole);
            }
            case Pattern.Not not -> bind(not.operand(), whole);
            case Pattern.Fetch fetch -> expressions.value(fetch.effect());
            case Pattern.Any _, Pattern.Compare _, Pattern.TypeTest _ -> {}
        }
    }

    /** A value that matches no arm throws, so only the arms lead on. */
    private Split switchExpression(Expr.Switch choice) {
        int mark = usage.mark();
        expressions.value(choice.operand());
        List<Symbol> mentions = usage.mentionsSince(mark);
        List<Coverage.Row> rows = new ArrayList<>();
        for (Expr.Arm arm : choice.arms()) {
            rows.add(new Coverage.Row(arm.pattern(), arm.guard()));
        }
        Coverage coverage = Coverage.of(choice.operand(), choice.input(), rows);
        coverage.reportCovered(FlowProblem.ARM_COVERED, diagnostics);
        if (coverage.plainlyMisses(choice.input())) {
            diagnostics.report(
                    FlowProblem.NOT_EXHAUSTIVE,
                    choice.otherwise().span(),
                    choice.input().type());
        }
        FlowNode head = graph.current();
        List<FlowNode> ends = new ArrayList<>();
        for (Expr.Arm arm : choice.arms()) {
            graph.moveTo(head);
            Span pattern = arm.pattern().span();
            graph.moveTo(
                    coverage.canMatch(ends.size())
                            ? graph.turn(head, Way.CASE, pattern, mentions)
                            : graph.impossible());
            statements.arm(arm);
            ends.add(graph.current());
        }
        graph.moveTo(ends.isEmpty() ? graph.impossible() : graph.join(ends));
        return graph.unsplit();
    }
}
