package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.api.Explanation;
import varsharp.bound.Body;
import varsharp.diagnostics.Diagnostics;
import varsharp.flow.escape.EscapeAnalysis;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.VersionRule;

/** Checks the bodies of one program for reachability, definite assignment, ref safety and unused variables. */
public final class FlowAnalysis {

    /** Each search may cross the whole body, so their number is limited to keep the time linear. */
    private static final int MAX_PATHS = 100;

    private final int languageVersion;
    private final Set<Symbol> unevaluatedNames;
    private final FieldUsage fields = new FieldUsage();
    private final List<Body> versionSensitive = new ArrayList<>();

    /** The set holds the symbols named in code that the bound tree leaves out, such as {@code nameof}. */
    public FlowAnalysis(int languageVersion, Set<Symbol> unevaluatedNames) {
        this.languageVersion = languageVersion;
        this.unevaluatedNames = unevaluatedNames;
    }

    public void check(Body body, Diagnostics diagnostics) {
        VariableUsage usage = new VariableUsage(fields);
        FlowGraph graph = solve(body, usage, new Observations(false), diagnostics);
        ReachabilityCheck.report(graph, diagnostics);
        graph.suspended().report(diagnostics);
        int count = 0;
        for (AssignmentError error : AssignmentCheck.errors(graph)) {
            diagnostics.add(WitnessText.describe(count++ < MAX_PATHS ? Witness.of(error) : Witness.withoutPath(error)));
        }
        usage.reportUnused(unevaluatedNames, diagnostics);
        if (EscapeAnalysis.of(body, languageVersion, diagnostics).metReferences() || usage.hasAsyncLocalFunction()) {
            versionSensitive.add(body);
        }
    }

    /** Whether the newest rules reject a body that has been checked. Without refs or async local functions, none is new. */
    public boolean newestRulesReject() {
        Diagnostics found = new Diagnostics();
        FlowAnalysis newest = new FlowAnalysis(VersionRule.NEWEST_VERSION, unevaluatedNames);
        for (Body body : versionSensitive) {
            newest.check(body, found);
        }
        return found.hasErrors();
    }

    /** A body that has been checked, with the assignments that the compiler adds to it. */
    public Body completed(Body body) {
        if (!VersionRule.AUTO_DEFAULT_STRUCTS.holdsIn(languageVersion) || !buildsStruct(body.method())) {
            return body;
        }
        return ImplicitDefaults.added(
                body,
                solve(body, new VariableUsage(new FieldUsage()), new Observations(false), new Diagnostics(), true));
    }

    /** Warns of a type's fields that are never assigned. Every body must have been checked first. */
    public void checkFields(NamedType type, Diagnostics diagnostics) {
        fields.reportUnassigned(type, unevaluatedNames, diagnostics);
    }

    public List<Explanation.Line> explain(Body body) {
        VariableUsage usage = new VariableUsage(fields);
        Observations observations = new Observations(true);
        return observations.lines(
                solve(body, usage, observations, new Diagnostics()).slots(),
                usage,
                EscapeAnalysis.of(body, languageVersion, new Diagnostics()));
    }

    FlowGraph solve(Body body, VariableUsage usage, Observations observations, Diagnostics diagnostics) {
        boolean tracksThis = !VersionRule.AUTO_DEFAULT_STRUCTS.holdsIn(languageVersion) && buildsStruct(body.method());
        return solve(body, usage, observations, diagnostics, tracksThis);
    }

    private FlowGraph solve(
            Body body, VariableUsage usage, Observations observations, Diagnostics diagnostics, boolean tracksThis) {
        FlowGraph graph = new FlowGraph(languageVersion);
        new StatementFlow(graph, usage, observations, diagnostics).function(new FlowFunction(body, null), tracksThis);
        new Solver(graph).solve();
        return graph;
    }

    /** A primary constructor outside a record is itself newer than the rule. */
    private static boolean buildsStruct(MethodSymbol method) {
        return method.isConstructor()
                && method.containingType().isStruct()
                && (method.has(Trait.PRIMARY) ? method.containingType().isRecord() : !method.isSynthesized());
    }
}
