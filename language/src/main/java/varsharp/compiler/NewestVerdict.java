package varsharp.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.VersionRule;

/** Compares what older rules say of a program with what the newest say. */
final class NewestVerdict {
    private static final String NEWEST =
            "C# " + VersionRule.NEWEST_VERSION + " (--langversion " + VersionRule.NEWEST_VERSION + ")";
    private static final Set<Problem> REF_RULES = Set.of(
            BindingProblem.UNWANTED_MODIFIER,
            BindingProblem.LAMBDA_PARAMETER_NEEDS_MODIFIER,
            BindingProblem.LAMBDA_PARAMETERS,
            BindingProblem.DELEGATE_MISMATCH,
            BindingProblem.REF_LOCAL_IN_ASYNC,
            BindingProblem.REF_LOCAL_IN_ITERATOR,
            BindingProblem.REF_STRUCT_IN_ASYNC,
            BindingProblem.REF_STRUCT_ENUMERATOR_SUSPENDED);

    private final int version;
    private final List<Diagnostic> older;
    private final List<Diagnostic> newest;
    private final Set<Place> rejectedByOlder;
    private final Set<Place> rejectedByNewest;

    /** Compilers blame different parts of one construct, so verdicts are compared line by line. */
    private record Place(SourceFile file, int line) {
        static Place of(Diagnostic diagnostic) {
            Span span = diagnostic.span();
            return span == null ? new Place(null, 0) : new Place(span.file(), span.line());
        }
    }

    NewestVerdict(int version, List<Diagnostic> older, List<Diagnostic> newest) {
        this.version = version;
        this.older = older;
        this.newest = newest;
        this.rejectedByOlder = rejected(older);
        this.rejectedByNewest = rejected(newest);
    }

    private static Set<Place> rejected(List<Diagnostic> diagnostics) {
        Set<Place> places = new HashSet<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                places.add(Place.of(diagnostic));
            }
        }
        return places;
    }

    private static boolean isAboutVariable(Diagnostic diagnostic) {
        return diagnostic.hasWitness() || REF_RULES.contains(diagnostic.problem());
    }

    private boolean isLifted(Diagnostic diagnostic) {
        return diagnostic.isError() && !rejectedByNewest.contains(Place.of(diagnostic));
    }

    /** Whether some code means nothing under the older rules, and something under the newest. */
    boolean showsNewerCode() {
        return older.stream().anyMatch(diagnostic -> isLifted(diagnostic) && !isAboutVariable(diagnostic));
    }

    /** The older diagnostics, with a remark wherever the verdict on a variable would differ. */
    List<Diagnostic> annotated() {
        List<Diagnostic> all = new ArrayList<>();
        for (Diagnostic diagnostic : older) {
            boolean differs = isLifted(diagnostic) && isAboutVariable(diagnostic);
            all.add(
                    differs
                            ? diagnostic.withNote((diagnostic.hasWitness() ? "note: " : "") + "this is the rule of C# "
                                    + version + ". " + NEWEST + " allows this line.")
                            : diagnostic);
        }
        Set<Place> told = new HashSet<>(rejectedByOlder);
        for (Diagnostic diagnostic : newest) {
            if (diagnostic.isError() && isAboutVariable(diagnostic) && told.add(Place.of(diagnostic))) {
                all.add(Diagnostic.of(
                        FlowProblem.REJECTED_BY_NEWEST,
                        diagnostic.span(),
                        version,
                        NEWEST,
                        diagnostic.code(),
                        diagnostic.message()));
            }
        }
        return all;
    }
}
