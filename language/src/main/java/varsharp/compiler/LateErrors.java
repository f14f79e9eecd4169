package varsharp.compiler;

import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.EscapeProblem;

/** The errors that Roslyn finds while it generates code, which it does only for a method that is otherwise sound. */
final class LateErrors {
    private LateErrors() {}

    /** Passes on the diagnostics of one method, without the late errors if there is any other. */
    static void pass(Diagnostics ofMethod, boolean hasFaultyDeclarations, Diagnostics into) {
        boolean hidesLate = hasFaultyDeclarations;
        for (Diagnostic diagnostic : ofMethod.all()) {
            hidesLate |= diagnostic.isError() && !isLate(diagnostic.problem());
        }
        for (Diagnostic diagnostic : ofMethod.all()) {
            if (!hidesLate || !isLate(diagnostic.problem())) {
                into.add(diagnostic);
            }
        }
    }

    private static boolean isLate(Problem problem) {
        return problem == EscapeProblem.REF_STRUCT_SUSPENDED
                || problem == EscapeProblem.REF_STRUCT_IN_ITERATOR
                || problem == EscapeProblem.REF_LOCAL_SUSPENDED
                || problem == BindingProblem.REF_STRUCT_AWAITS
                || problem == BindingProblem.RETURNED_REF_AWAITS;
    }
}
