package varsharp.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;
import varsharp.binding.Bodies;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.checks.AttributeUse;
import varsharp.checks.DeclarationChecks;
import varsharp.checks.EntryPoint;
import varsharp.declarations.Declarations;
import varsharp.diagnostics.Diagnostics;
import varsharp.flow.FlowAnalysis;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeTable;
import varsharp.symbols.VersionRule;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Parser;

/**
 * One program, parsed, bound and checked. It is not thread-safe: see the rule at {@code SymbolLock}.
 * Deeply nested source needs a thread with a large stack.
 */
public final class Compilation {
    private static final int NEWEST_VERSION_OF_V1 = 12;

    private final List<SourceFile> sources;

    private final Map<MethodSymbol, Body> bound = new HashMap<>();
    private final List<Body> userBodies = new ArrayList<>();
    private final int languageVersion;
    private List<Diagnostic> diagnostics;
    private Bodies bodies;
    private FlowAnalysis flow;
    private MethodSymbol entryPoint;

    private Compilation(
            List<CompilationUnit> units, Diagnostics ofSyntax, int languageVersion, CompilerOptions options) {
        this.sources = new ArrayList<>();
        for (CompilationUnit unit : units) {
            sources.add(unit.file());
        }
        this.languageVersion = languageVersion;
        Diagnostics found = new Diagnostics();
        found.addAll(ofSyntax);
        // After a syntax error the tree is a guess, and errors found in it would mislead.
        if (!found.hasErrors()) {
            analyze(units, options, found);
        }
        this.diagnostics = new DiagnosticOrder(units).arrange(found.all());
    }

    /** Where no version is given, a program that uses anything newer than the default gets the newest rules. */
    public static Compilation of(List<? extends SourceFile> sources, CompilerOptions options) {
        Diagnostics ofSyntax = new Diagnostics();
        List<CompilationUnit> units = new ArrayList<>();
        boolean hasNewerSyntax = false;
        for (SourceFile source : sources) {
            units.add(Parser.parse(source, ofSyntax));
            hasNewerSyntax |= units.getLast().newerSyntax() != null;
        }
        if (options.edition() == Edition.V1) {
            return asVersion1(units, ofSyntax, options);
        }
        boolean chooses = options.languageVersion() == null;
        int version = !chooses
                ? options.languageVersion()
                : hasNewerSyntax ? VersionRule.NEWEST_VERSION : CompilerOptions.DEFAULT_LANGUAGE_VERSION;
        Compilation first = new Compilation(units, ofSyntax, version, options);
        if (version >= VersionRule.NEWEST_VERSION || ofSyntax.hasErrors()) {
            return first;
        }
        boolean isNewer = chooses && first.bodies.usesNewerLibrary();
        if (!isNewer && !first.hasErrors() && !first.flow.newestRulesReject()) {
            return first;
        }
        Compilation newest = new Compilation(units, ofSyntax, VersionRule.NEWEST_VERSION, options);
        NewestVerdict verdict = new NewestVerdict(version, first.diagnostics, newest.diagnostics);
        if (isNewer || (chooses && verdict.showsNewerCode())) {
            return newest;
        }
        first.diagnostics = new DiagnosticOrder(units).arrange(verdict.annotated());
        return first;
    }

    /** That release took the syntax of C# 12 under the rules of any version, and never chose the version itself. */
    private static Compilation asVersion1(List<CompilationUnit> units, Diagnostics ofSyntax, CompilerOptions options) {
        int version = Objects.requireNonNullElse(options.languageVersion(), CompilerOptions.DEFAULT_LANGUAGE_VERSION);
        Compilation asked = new Compilation(units, ofSyntax, Math.min(version, NEWEST_VERSION_OF_V1), options);
        return asked.hasErrors() ? new Compilation(units, ofSyntax, NEWEST_VERSION_OF_V1, options) : asked;
    }

    private void analyze(List<CompilationUnit> units, CompilerOptions options, Diagnostics found) {
        bodies = new Bodies(units, languageVersion, options.edition(), found);
        flow = new FlowAnalysis(languageVersion, bodies.unevaluatedNames());
        Declarations declarations = bodies.declarations();
        if (options.keepsAssertions()) {
            declarations.keepAssertions();
        }
        for (CompilationUnit unit : units) {
            VersionGates.check(unit, options.edition() == Edition.V1 ? NEWEST_VERSION_OF_V1 : languageVersion, found);
        }
        List<AttributeUse> attributes = DeclarationChecks.check(declarations);
        Diagnostics inBodies = new Diagnostics();
        bodies.checkAttributes(attributes, inBodies);
        bodies.checkSizes(inBodies);
        checkBodies(declarations, found.hasErrors(), inBodies);
        if (!inBodies.hasErrors()) {
            bodies.checkTrees(inBodies);
        }
        // What a refused declaration would have offered is unknown, so a use of it is not known to be a mistake.
        boolean isRefused = anyUnsupported(found.all());
        for (Diagnostic diagnostic : inBodies.all()) {
            if (!isRefused || diagnostic.isUnsupported()) {
                found.add(diagnostic);
            }
        }
        entryPoint = EntryPoint.find(declarations.userTypes(), options.needsEntryPoint(), found);
    }

    private static boolean anyUnsupported(List<Diagnostic> reported) {
        for (Diagnostic diagnostic : reported) {
            if (diagnostic.isUnsupported()) {
                return true;
            }
        }
        return false;
    }

    private void checkBodies(Declarations declarations, boolean hasFaultyDeclarations, Diagnostics found) {
        Map<MethodSymbol, Diagnostics> reports = new LinkedHashMap<>();
        for (MethodSymbol method : declarations.userMethods()) {
            Diagnostics own = new Diagnostics();
            reports.put(method, own);
            Body body = bodies.bind(method, own);
            if (body != null) {
                bound.put(method, body);
                userBodies.add(body);
            }
        }
        // Only now is it known which parameters of primary constructors are fields.
        for (Map.Entry<MethodSymbol, Diagnostics> report : reports.entrySet()) {
            if (bound.containsKey(report.getKey())) {
                Body body = bound.get(report.getKey());
                flow.check(body, report.getValue());
                bound.put(report.getKey(), report.getValue().hasErrors() ? body : flow.completed(body));
            }
            LateErrors.pass(report.getValue(), hasFaultyDeclarations, found);
        }
        for (NamedType type : declarations.userTypes()) {
            flow.checkFields(type, found);
        }
    }

    public List<SourceFile> sources() {
        return Collections.unmodifiableList(sources);
    }

    /** The version of C# whose rules were applied. */
    public int languageVersion() {
        return languageVersion;
    }

    /** Errors and warnings, in order of file and position. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the program uses something that varsharp does not support. */
    public boolean hasUnsupported() {
        return anyUnsupported(diagnostics);
    }

    /** Null if there is none. */
    public MethodSymbol entryPoint() {
        return entryPoint;
    }

    /** There is no table for a program with syntax errors. */
    public TypeTable types() {
        return bodies.declarations().types();
    }

    /** The types that the program declares. */
    public List<NamedType> userTypes() {
        return bodies.declarations().userTypes();
    }

    /** The code of the program's own members. */
    public List<Body> userBodies() {
        return Collections.unmodifiableList(userBodies);
    }

    /** The code of a method's definition, or null if it is extern or abstract. That of the library is bound now. */
    public Body body(MethodSymbol definition) {
        if (!bound.containsKey(definition)) {
            Diagnostics found = new Diagnostics();
            Body body = bodies.bind(definition, found);
            if (found.hasErrors()) {
                throw new IllegalStateException(definition + " does not compile: " + found.all());
            }
            bound.put(definition, body);
        }
        return bound.get(definition);
    }

    /** The assignment state line by line. It is empty for a program with syntax errors. */
    public Explanation explain() {
        List<Explanation.Line> lines = new ArrayList<>();
        for (Body body : userBodies) {
            lines.addAll(flow.explain(body));
        }
        return new Explanation(lines);
    }

    /** Whether the call is in the program only because assertions are kept. */
    public boolean wouldOmit(Expr.Call call) {
        return bodies.declarations()
                .isOmittedAsWritten(call.method(), call.span().file());
    }
}
