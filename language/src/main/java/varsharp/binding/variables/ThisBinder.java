package varsharp.binding.variables;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Topic;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;

/** {@code this} and {@code base}, written or implied. */
public final class ThisBinder extends Topic {

    private final CaptureRules captureRules;

    public ThisBinder(BindingContext context, CaptureRules captureRules) {
        super(context);
        this.captureRules = captureRules;
    }

    public boolean hasThis() {
        return context.member() != null && !context.member().isStatic() && context.phase() == BindingContext.Phase.BODY;
    }

    public Expr explicitThis(Span span) {
        if (hasThis()) {
            return self(span);
        }
        return isInStaticMember()
                ? error(BindingProblem.THIS_IN_STATIC, span)
                : error(BindingProblem.THIS_UNAVAILABLE, span);
    }

    /** The {@code this} that {@code base} stands for. */
    public Expr base(Span span) {
        if (hasThis()) {
            return context.member().containingType().baseType() == null
                    ? error(BindingProblem.NO_BASE_CLASS, span)
                    : self(span);
        }
        return isInStaticMember()
                ? error(BindingProblem.BASE_IN_STATIC, span)
                : error(BindingProblem.BASE_UNAVAILABLE, span);
    }

    private boolean isInStaticMember() {
        MethodSymbol member = context.member();
        return member == null
                || (member.extensionMember() == null
                        ? member.isStatic()
                        : member.extensionMember().isStatic());
    }

    /** The receiver of an instance member that is named without one. */
    public Expr implicitThis(Span span, MemberSymbol member, NamedType owner) {
        boolean ownMember = owner != null
                && owner.definition() == outerScope().containingType().definition();
        if (ownMember && hasThis()) {
            return self(span);
        }
        if (context.mentions().isInNameof()) {
            return new Expr.Default(span, member.containingType());
        }
        return ownMember && context.phase() == BindingContext.Phase.FIELD_INITIALIZER
                ? error(BindingProblem.INSTANCE_MEMBER_IN_INITIALIZER, span, member)
                : error(BindingProblem.INSTANCE_REQUIRED, span, member.definition());
    }

    public Expr self(Span span) {
        if (function().parent() != null && !context.mentions().isInNameof()) {
            FunctionContext barrier = captureRules.staticFunctionInside(null);
            if (barrier != null) {
                report(
                        barrier.isLambda()
                                ? BindingProblem.STATIC_LAMBDA_CAPTURES_THIS
                                : BindingProblem.STATIC_FUNCTION_CAPTURES_THIS,
                        span);
            } else if (context.member().containingType().isValueType()) {
                report(BindingProblem.STRUCT_THIS_CAPTURED, span);
            }
        }
        return BoundNodes.read(context.member().thisParameter(), span);
    }
}
