package varsharp.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.source.Span;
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
final class SwitchBinder extends Topic {
    /**
     * The sections of a switch statement that {@code goto case} can reach.
     *
     * @param sections by the type and value of a constant, or by {@link #DEFAULT}
     */
    record Cases(TypeSymbol governingType, Map<List<?>, Label> sections) {}

    private record PendingArm(Span span, LocalScope scope, Pattern pattern, Expr guard, Term value) {}

    private static final List<?> DEFAULT = List.of();

    SwitchBinder(Binder binder) {
        super(binder);
    }

    Stmt statement(varsharp.syntax.Stmt.Switch syntax) {
        Expr operand = governing(operand(syntax.operand()));
        LocalSymbol input = temporary(operand.type(), operand.span());
        Cases cases = new Cases(operand.type(), new HashMap<>());
        Region region = function().enterSwitch(cases);
        binder.locals.enterScope();
        declareLocals(syntax.sections());
        List<LocalScope> scopes = new ArrayList<>();
        List<Stmt.Section> sections = new ArrayList<>();
        for (SwitchSection section : syntax.sections()) {
            binder.locals.enterScope();
            scopes.add(binder.scope);
            sections.add(labels(section, input, cases));
            binder.locals.leaveScope();
        }
        for (int i = 0; i < sections.size(); i++) {
            List<? extends Syntax> statements = syntax.sections().get(i).statements();
            sections.get(i)
                    .statements()
                    .addAll(binder.within(scopes.get(i), () -> binder.statements.sequence(statements)));
            binder.scope.locals().addAll(scopes.get(i).locals());
        }
        function().leave();
        return new Stmt.Switch(syntax.span(), operand, input, binder.locals.leaveScope(), sections, region.exit());
    }

    private void declareLocals(List<SwitchSection> sections) {
        for (SwitchSection section : sections) {
            for (Syntax statement : section.statements()) {
                binder.locals.declareInStatement(statement);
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
    private Stmt.Section labels(SwitchSection syntax, LocalSymbol input, Cases cases) {
        Label label = new Label("case");
        for (SwitchLabel written : syntax.labels()) {
            binder.locals.declareIn(written.pattern());
            binder.locals.declareIn(written.guard());
        }
        List<Stmt.Case> bound = new ArrayList<>();
        for (SwitchLabel written : syntax.labels()) {
            Pattern pattern = written.pattern() == null ? null : binder.patterns.bind(written.pattern(), input);
            Expr guard = written.guard() == null ? null : binder.expressions.condition(written.guard());
            List<?> key = pattern == null ? DEFAULT : guard == null && isConstant(written) ? keyOf(pattern) : null;
            if (key != null && cases.sections().putIfAbsent(key, label) != null) {
                report(
                        BindingProblem.DUPLICATE_CASE,
                        written.span(),
                        written.span().text());
                guard = pattern == null ? null : Nodes.invalid(written.span());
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
    Label target(GotoCase syntax, Cases cases) {
        List<?> key = DEFAULT;
        if (syntax.value() != null) {
            Term term = operand(syntax.value());
            TypeSymbol type = cases.governingType();
            // Unlike a label, the jump may name its constant in a type that only a cast converts.
            if (!converts(term, type)) {
                boolean casts =
                        resolver().conversions().explicit(term.operand(), type).exists();
                term = Term.of(binder.converter.convert(syntax.span(), term, type.stripNullable(), casts));
            }
            Expr value = binder.patterns.constant(term, type);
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

    Term expression(Switch syntax) {
        Expr operand = binder.patterns.tested(
                operand(syntax.operand()), syntax.operand().span());
        LocalSymbol input = temporary(operand.type(), operand.span());
        List<PendingArm> arms = new ArrayList<>();
        List<Operand> values = new ArrayList<>();
        for (SwitchArm arm : syntax.arms()) {
            binder.locals.enterScope();
            binder.locals.declareInAll(Arrays.asList(arm.pattern(), arm.guard(), arm.value()));
            Pattern pattern = binder.patterns.bind(arm.pattern(), input);
            Expr guard = arm.guard() == null ? null : binder.expressions.condition(arm.guard());
            arms.add(new PendingArm(
                    arm.span(), binder.scope, pattern, guard, binder.expressions.operandOrThrow(arm.value())));
            values.add(arms.getLast().value().operand());
            binder.locals.leaveScope();
        }
        TypeSymbol common = binder.conditionals.commonType(values);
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
                ? Nodes.create(span, Types.constructor(exception))
                : Nodes.create(
                        span, Types.constructor(exception, object), Nodes.retype(Nodes.read(input, span), object));
        return new Expr.Throw(span, type, thrown);
    }
}
