package varsharp.compiler;

import java.util.EnumSet;
import java.util.Set;
import varsharp.api.Severity;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.VersionProblem;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Feature;

/** Reports syntax that is newer than the version of C# that was asked for. */
final class VersionGates {
    /** Syntax up to this version is accepted under every version, so that old rules can be tried on today's programs. */
    private static final int ALWAYS_ACCEPTED = 12;

    private VersionGates() {}

    static void check(CompilationUnit unit, int version, Diagnostics diagnostics) {
        Set<Feature> warned = EnumSet.noneOf(Feature.class);
        for (Feature.Use use : unit.features()) {
            Feature feature = use.feature();
            if (feature.version() > version
                    && feature.isGated()
                    && (feature.version() > ALWAYS_ACCEPTED || warned.add(feature))) {
                Severity severity = feature.version() > ALWAYS_ACCEPTED ? Severity.ERROR : Severity.WARNING;
                diagnostics.report(
                        VersionProblem.under(version, severity), use.span(), feature.description(), feature.version());
            }
        }
    }
}
