package varsharp.binding.variables;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Topic;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.symbols.VersionRule;

/** What a lambda or local function may use of the functions around it. */
public final class CaptureRules extends Topic {

    public CaptureRules(BindingContext context) {
        super(context);
    }

    public void checkCapture(Span span, VariableSymbol variable, FunctionContext owner) {
        boolean byRef = variable.isRef() || variable.type().isRefLike();
        if (byRef && variable instanceof LocalSymbol) {
            report(BindingProblem.REF_LOCAL_CAPTURED, span, variable);
        } else if (variable.isRef()) {
            report(
                    BindingProblem.REF_PARAMETER_CAPTURED,
                    span,
                    variable,
                    variable.refKind().keyword());
        } else if (byRef) {
            report(
                    follows(VersionRule.REF_FIELD_SAFETY)
                            ? BindingProblem.REF_LIKE_PARAMETER_CAPTURED
                            : BindingProblem.REF_STRUCT_PARAMETER_CAPTURED,
                    span,
                    variable);
        } else {
            checkStaticCapture(span, variable.name(), owner);
        }
    }

    public void checkStaticCapture(Span span, String name, FunctionContext owner) {
        FunctionContext barrier = staticFunctionInside(owner);
        if (barrier != null && !context.mentions().isInNameof()) {
            report(
                    barrier.isLambda()
                            ? BindingProblem.STATIC_LAMBDA_CAPTURES
                            : BindingProblem.STATIC_FUNCTION_CAPTURES,
                    span,
                    name);
        }
    }

    /** The innermost static lambda or local function between here and an enclosing function, or null. */
    FunctionContext staticFunctionInside(FunctionContext owner) {
        for (FunctionContext inner = function(); inner != owner && inner.parent() != null; inner = inner.parent()) {
            if (inner.method().isStatic()) {
                return inner;
            }
        }
        return null;
    }
}
