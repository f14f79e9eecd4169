package varsharp.binding.statements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.SwitchCases;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.operators.ConditionBinder;
import varsharp.binding.operators.ConditionalBinder;
import varsharp.binding.patterns.PatternBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.SwitchArm;
import varsharp.syntax.Pattern.TypeOrConstant;
import varsharp.syntax.Stmt.GotoCase;
import varsharp.syntax.Stmt.SwitchLabel;
import varsharp.syntax.Stmt.SwitchSection;
import varsharp.syntax.Stmt.UsingDeclaration;
import varsharp.syntax.Syntax;

/** Switch statements and switch expressions. */
public final class SwitchBinder extends ExpressionTopic {
    private record PendingArm(Span span, LocalScope scope, Pattern pattern, Expr guard, Term value) {}

    private static final List<?> DEFAULT = List.of();

    private final BlockDeclarations blockDeclarations;
    private final ConditionBinder conditionBinder;
    private final ConditionalBinder conditionalBinder;
    private final LocalScopes localScopes;
    private final NestedStatements nestedStatements;
    private final PatternBinder patternBinder;

    public SwitchBinder(
            BindingContext context,
            Operands operands,
            BlockDeclarations blockDeclarations,
            ConditionBinder conditionBinder,
            ConditionalBinder conditionalBinder,
            LocalScopes localScopes,
            NestedStatements nestedStatements,
            PatternBinder patternBinder) {
        super(context, operands);
        this.blockDeclarations = blockDeclarations;
        this.conditionBinder = conditionBinder;
        this.conditionalBinder = conditionalBinder;
        this.localScopes = localScopes;
        this.nestedStatements = nestedStatements;
        this.patternBinder = patternBinder;
    }

    Stmt statement(varsharp.syntax.Stmt.Switch syntax) {
        Expr operand = governing(operand(syntax.operand()));
        LocalSymbol input = temporary(operand.type(), operand.span());
        SwitchCases cases = new SwitchCases(operand.type(), new HashMap<>());
        Region region = function().enterSwitch(cases);
        localScopes.enterScope();
        declareLocals(syntax.sections());
        List<LocalScope> scopes = new ArrayList<>();
        List<Stmt.Section> sections = new ArrayList<>();
        for (SwitchSection section : syntax.sections()) {
            localScopes.enterScope();
            scopes.add(context.scope());
            sections.add(labels(section, input, cases));
            localScopes.leaveScope();
        }
        for (int i = 0; i < sections.size(); i++) {
            List<? extends Syntax> statements = syntax.sections().get(i).statements();
            sections.get(i)
                    .statements()
                    .addAll(context.within(scopes.get(i), () -> nestedStatements.sequence(statements)));
            context.scope().locals().addAll(scopes.get(i).locals());
        }
        function().leave();
        return new Stmt.Switch(syntax.span(), operand, input, localScopes.leaveScope(), sections, region.exit());
    }

    private void declareLocals(List<SwitchSection> sections) {
        for (SwitchSection section : sections) {
            for (Syntax statement : section.statements()) {
                blockDeclarations.declareInStatement(statement);
                if (statement instanceof UsingDeclaration) {
                    report(BindingProblem.USING_IN_SECTION, statement.span());
                }
            }
        }
    }

    /** A value of a user's type is switched on through its one implicit conversion to an integer or string, if any. */
    private Expr governing(Term term) {
        if (term.type() == null
                ? !(term instanceof Term.Pending) || term.isNull()
                : term.type().isVoid()) {
            report(BindingProblem.SWITCH_WITHOUT_VALUE, term.span(), term.description());
            return abandon(term.span(), term);
        }
        Expr value = natural(term);
        List<TypeSymbol> targets = new ArrayList<>();
        if (value.type().stripNullable() instanceof NamedType named && !named.isLibrary()) {
            for (MethodSymbol operator : named.methods("op_Implicit")) {
                TypeSymbol target = operator.returnType().stripNullable();
                if (target.special().isIntegral() || target.is(SpecialType.STRING)) {
                    boolean lifts = value.type().isNullable() && Types.isPlainValueType(operator.returnType());
                    targets.add(lifts ? types().nullable(target) : operator.returnType());
                }
            }
        }
        return targets.size() == 1 ? convert(value, targets.getFirst()) : value;
    }

    /** A section that has its labels, and room for its statements. */
    private Stmt.Section labels(SwitchSection syntax, LocalSymbol input, SwitchCases cases) {
        Label label = new Label("case");
        for (SwitchLabel written : syntax.labels()) {
            localScopes.declareIn(written.pattern());
            localScopes.declareIn(written.guard());
        }
        List<Stmt.Case> bound = new ArrayList<>();
        for (SwitchLabel written : syntax.labels()) {
            Pattern pattern = written.pattern() == null ? null : patternBinder.bind(written.pattern(), input);
            Expr guard = written.guard() == null ? null : conditionBinder.condition(written.guard());
            List<?> key = pattern == null ? DEFAULT : guard == null && isConstant(written) ? keyOf(pattern) : null;
            if (key != null && cases.sections().putIfAbsent(key, label) != null) {
                report(
                        BindingProblem.DUPLICATE_CASE,
                        written.span(),
                        written.span().text());
                guard = pattern == null ? null : BoundNodes.invalid(written.span());
                pattern = pattern == null ? null : new Pattern.Any(written.span());
            }
            bound.add(new Stmt.Case(written.span(), pattern, guard));
        }
        return new Stmt.Section(syntax.span(), label, bound, new ArrayList<>());
    }

    private static boolean isConstant(SwitchLabel label) {
        return label.pattern() instanceof varsharp.syntax.Pattern.Constant || label.pattern() instanceof TypeOrConstant;
    }

    private static List<?> keyOf(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Compare compare -> keyOf(compare.input().type(), compare.constant());
            case Pattern.All all
            when !all.parts().isEmpty() -> keyOf(all.parts().getLast());
            default -> null;
        };
    }

    private static List<?> keyOf(TypeSymbol type, Constant constant) {
        return constant.value() == null ? List.of(PseudoType.NULL) : List.of(type, constant.value());
    }

    /** The section that a {@code goto case} names, or null after an error. */
    Label target(GotoCase syntax, SwitchCases cases) {
        List<?> key = DEFAULT;
        if (syntax.value() != null) {
            Term term = operand(syntax.value());
            TypeSymbol type = cases.governingType();
            // Unlike a label, the jump may name its constant in a type that only a cast converts.
            if (!converts(term, type)) {
                boolean casts =
                        resolver().conversions().explicit(term.operand(), type).exists();
                term = Term.of(convert(syntax.span(), term, type.stripNullable(), casts));
            }
            Expr value = patternBinder.constant(term, type);
            if (!(value instanceof Expr.Literal literal)) {
                return null;
            }
            key = keyOf(literal.type(), literal.constant());
        }
        Label label = cases.sections().get(key);
        if (label == null) {
            report(
                    BindingProblem.CASE_NOT_FOUND,
                    syntax.span(),
                    syntax.value() == null
                            ? "default:"
                            : "case " + syntax.value().span().text() + ":");
        }
        return label;
    }

    public Term expression(Switch syntax) {
        Expr operand =
                patternBinder.tested(operand(syntax.operand()), syntax.operand().span());
        LocalSymbol input = temporary(operand.type(), operand.span());
        List<PendingArm> arms = new ArrayList<>();
        List<Operand> values = new ArrayList<>();
        for (SwitchArm arm : syntax.arms()) {
            localScopes.enterScope();
            localScopes.declareInAll(Arrays.asList(arm.pattern(), arm.guard(), arm.value()));
            Pattern pattern = patternBinder.bind(arm.pattern(), input);
            Expr guard = arm.guard() == null ? null : conditionBinder.condition(arm.guard());
            arms.add(new PendingArm(arm.span(), context.scope(), pattern, guard, operandOrThrow(arm.value())));
            values.add(arms.getLast().value().operand());
            localScopes.leaveScope();
        }
        TypeSymbol common = conditionalBinder.commonType(values);
        Runnable typeless = () -> report(BindingProblem.SWITCH_WITHOUT_TYPE, syntax.keywordSpan());
        return pending(syntax.span(), new Operand.Choice(common, values), typeless, type -> {
            List<Expr.Arm> finished = new ArrayList<>();
            for (PendingArm arm : arms) {
                finished.add(new Expr.Arm(
                        arm.span(), arm.scope().locals(), arm.pattern(), arm.guard(), convert(arm.value(), type)));
            }
            return new Expr.Switch(
                    syntax.span(), type, operand, input, finished, unmatched(syntax.keywordSpan(), input, type));
        });
    }

    private Expr unmatched(Span span, LocalSymbol input, TypeSymbol type) {
        NamedType exception = types().library("System.Runtime.CompilerServices.SwitchExpressionException");
        NamedType object = types().objectType();
        Expr thrown = input.type().isRefLike()
                ? BoundNodes.create(span, Types.constructor(exception))
                : BoundNodes.create(
                        span,
                        Types.constructor(exception, object),
                        BoundNodes.retype(BoundNodes.read(input, span), object));
        return new Expr.Throw(span, type, thrown);
    }
}
