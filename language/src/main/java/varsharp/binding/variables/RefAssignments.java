package varsharp.binding.variables;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Syntax;

/** {@code alias = ref variable}, as an expression or in an initializer. */
public final class RefAssignments extends ExpressionTopic {
    private final VariableRules variableRules;

    public RefAssignments(BindingContext context, Operands operands, VariableRules variableRules) {
        super(context, operands);
        this.variableRules = variableRules;
    }

    public Expr bind(Span span, Expr alias, Ref value) {
        RefKind refKind = switch (alias) {
            case Expr.Variable use
            when !BoundNodes.isThis(use) -> use.variable().refKind();
            case Expr.Field use -> use.field().refKind();
            default -> RefKind.NONE;
        };
        if (refKind == RefKind.NONE) {
            if (!alias.type().isError()) {
                report(BindingProblem.NOT_AN_ALIAS, alias.span());
            }
            return BoundNodes.invalid(span, value(value.operand()));
        }
        if (alias instanceof Expr.Field field && !variableRules.checkRebinding(field)) {
            return BoundNodes.invalid(span, value(value.operand()));
        }
        if (alias instanceof Expr.Variable use
                && use.variable() instanceof LocalSymbol local
                && local.kind() == LocalKind.FOREACH) {
            report(BindingProblem.READONLY_LOCAL_ASSIGNED, alias.span(), local, "foreach variable");
        }
        return new Expr.RefAssign(
                span, alias.type(), alias, variableRules.realias(term(value.operand()), refKind, alias.type()));
    }

    /** The initializer of a field that is a ref field, or is given a ref; null for any other. */
    public Expr initialize(Expr.Field field, Syntax value) {
        boolean isRef = field.field().refKind() != RefKind.NONE;
        if (value instanceof Ref ref) {
            return isRef
                    ? bind(ref.span(), field, ref)
                    : error(
                            BindingProblem.VALUE_INITIALIZED_BY_REF,
                            equalsSign(value),
                            field.field().name());
        }
        if (isRef) {
            report(
                    BindingProblem.REF_INITIALIZED_BY_VALUE,
                    equalsSign(value),
                    field.field().name());
            return variableRules.alias(value, field.field().refKind(), null);
        }
        return null;
    }

    private static Span equalsSign(Syntax value) {
        Span span = value.span();
        return span.file().span(span.file().text().lastIndexOf('=', span.start()), span.end());
    }
}
