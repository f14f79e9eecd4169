package varsharp.flow.escape;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.EscapeProblem;
import varsharp.flow.escape.Limit.Reason;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.VariableSymbol;

/** Reports a breach as Roslyn does: once for each call that hands the reference on, and once for where it comes from. */
final class BreachErrors {
    /** A chain may cross the whole body, so the number of witnesses is limited to keep the time linear. */
    private static final int MAX_WITNESSES = 100;

    private final int languageVersion;
    private final VariableLimits variables;
    private final Diagnostics diagnostics;
    private int witnesses;

    BreachErrors(int languageVersion, VariableLimits variables, Diagnostics diagnostics) {
        this.languageVersion = languageVersion;
        this.variables = variables;
        this.diagnostics = diagnostics;
    }

    /** Reports the parts of the escaping expression, if the breach is real, and says whether it is. */
    boolean check(Breach breach) {
        if (!breach.isReal()) {
            return false;
        }
        Limit link = breach.source();
        while (link != null) {
            EscapeProblem problem = problemOf(link, breach.wanted());
            if (problem != null) {
                report(breach, problem, link.span(), link.subject(), link.parameter());
            }
            link = link.reason().isUse() ? null : link.cause(breach.wanted());
        }
        return true;
    }

    void report(Breach breach, EscapeProblem problem, Span span, Object... arguments) {
        List<Diagnostic.Note> notes =
                witnesses++ < MAX_WITNESSES ? new BreachText(breach, languageVersion, variables).notes() : List.of();
        diagnostics.add(new Diagnostic(problem, span, problem.format(arguments), notes));
    }

    private static EscapeProblem problemOf(Limit link, Reach wanted) {
        return switch (link.reason()) {
            case ARGUMENT -> EscapeProblem.RESULT_ESCAPES;
            case ARGUMENT_OF_CONTAINER -> EscapeProblem.RESULT_FIELD_ESCAPES;
            case TEMPORARY ->
                wanted.leavesFunction() ? EscapeProblem.TEMPORARY_RETURNED : EscapeProblem.TEMPORARY_ESCAPES;
            case STACKALLOC -> EscapeProblem.STACKALLOC_ESCAPES;
            case COLLECTION -> EscapeProblem.COLLECTION_ESCAPES;
            case VALUE_USE -> EscapeProblem.VARIABLE_ESCAPES;
            case REFERENCE_USE, CONTAINER_USE ->
                wanted.leavesFunction()
                        ? ofReference(link, link.reason() == Reason.CONTAINER_USE)
                        : EscapeProblem.VARIABLE_ESCAPES;
            default -> null;
        };
    }

    private static EscapeProblem ofReference(Limit use, boolean toField) {
        VariableSymbol variable = (VariableSymbol) use.subject();
        if (!(variable instanceof ParameterSymbol parameter)) {
            if (variable.isRef()) {
                return toField ? EscapeProblem.REF_LOCAL_FIELD_RETURNED : EscapeProblem.REF_LOCAL_RETURNED;
            }
            return toField ? EscapeProblem.LOCAL_FIELD_RETURNED : EscapeProblem.LOCAL_RETURNED;
        }
        if (parameter.isThis()) {
            return EscapeProblem.THIS_RETURNED;
        }
        if (use.parts().stream().anyMatch(part -> part.reason() == Limit.Reason.CAPTURED_PARAMETER)) {
            return toField ? EscapeProblem.CAPTURED_FIELD_RETURNED : EscapeProblem.CAPTURED_RETURNED;
        }
        if (!parameter.isRef()) {
            return toField ? EscapeProblem.PARAMETER_FIELD_RETURNED : EscapeProblem.PARAMETER_RETURNED;
        }
        if (use.reach().leavesFunction()) {
            return toField ? EscapeProblem.RETURN_ONLY_FIELD_STORED : EscapeProblem.RETURN_ONLY_STORED;
        }
        return toField ? EscapeProblem.SCOPED_FIELD_RETURNED : EscapeProblem.SCOPED_RETURNED;
    }
}
