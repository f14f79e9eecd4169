package varsharp.binding.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Span;
import varsharp.declarations.Declarations;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.resolution.Resolver;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Stmt.LocalDeclaration;
import varsharp.syntax.Stmt.LocalFunction;
import varsharp.syntax.Syntax;

/** What the bodies of one program share: its declarations, its version of C#, and answers worth keeping. */
public final class ProgramFacts {
    private static final int LIBRARY_RESOLUTION_VERSION = 13;

    private final Declarations declarations;
    private final List<CompilationUnit> units;
    private final int languageVersion;
    private final Set<Symbol> unevaluatedNames = new HashSet<>();
    private final Map<MethodSymbol, MethodSymbol> constructorChains = new HashMap<>();
    private final Map<NamedType, List<MemberSymbol>> requiredMembers = new HashMap<>();
    private final SizeLimits limits = new SizeLimits();
    private final TreeUses treeUses = new TreeUses();
    private Resolver resolver;
    private Resolver libraryResolver;
    private boolean usesNewerLibrary;
    private Set<String> topLevelNames;

    public ProgramFacts(List<CompilationUnit> units, int languageVersion, Declarations declarations) {
        this.units = units;
        this.languageVersion = languageVersion;
        this.declarations = declarations;
    }

    public Declarations declarations() {
        return declarations;
    }

    public TreeUses treeUses() {
        return treeUses;
    }

    public Set<Symbol> unevaluatedNames() {
        return unevaluatedNames;
    }

    /** Notes that one constructor calls another of its type, and says whether the calls lead back to it. */
    public boolean closesCycle(MethodSymbol caller, MethodSymbol callee) {
        for (MethodSymbol next = callee; next != null; next = constructorChains.get(next)) {
            if (next == caller) {
                return true;
            }
        }
        constructorChains.put(caller, callee);
        return false;
    }

    /** The members that a type itself declares {@code required}. */
    public List<MemberSymbol> requiredMembers(NamedType type) {
        List<MemberSymbol> required = requiredMembers.get(type.definition());
        if (required == null) {
            required = new ArrayList<>();
            for (MemberSymbol member : type.definition().members()) {
                if (member.isRequired()) {
                    required.add(member);
                }
            }
            requiredMembers.put(type.definition(), required);
        }
        return required;
    }

    /** Whether the top-level statements declare a local or a local function of that name. */
    public boolean isTopLevelName(String name) {
        if (topLevelNames == null) {
            topLevelNames = new HashSet<>();
            for (CompilationUnit unit : units) {
                if (unit.topLevel() != null) {
                    unit.topLevel().block().statements().forEach(this::addTopLevelNames);
                }
            }
        }
        return topLevelNames.contains(name);
    }

    private void addTopLevelNames(Syntax statement) {
        if (statement instanceof LocalFunction function) {
            topLevelNames.add(function.method().name().text());
        } else if (statement instanceof LocalDeclaration declaration) {
            declaration
                    .declarators()
                    .forEach(declarator -> topLevelNames.add(declarator.name().text()));
        }
    }

    /** Reports, and says so, if a type has too many parts to compile. */
    public boolean refusesSize(TypeSymbol type, Span span, Diagnostics diagnostics) {
        boolean isTooLarge = limits.isTooLarge(type);
        if (isTooLarge) {
            diagnostics.report(Unsupported.TYPE_TOO_LARGE, span, SizeLimits.TYPE_PARTS);
        }
        return isTooLarge;
    }

    public int languageVersion() {
        return languageVersion;
    }

    /** The library means the same to every program, so what came later than its own rules does not change its calls. */
    Resolver libraryResolver() {
        if (libraryResolver == null) {
            libraryResolver = new Resolver(declarations.types(), LIBRARY_RESOLUTION_VERSION);
        }
        return libraryResolver;
    }

    Resolver resolver() {
        if (resolver == null) {
            resolver = new Resolver(declarations.types(), languageVersion);
        }
        return resolver;
    }

    /** Notes a use of the library that only a compiler newer than C# 10 understands. */
    public void noteNewerLibrary() {
        usesNewerLibrary = true;
    }

    public boolean usesNewerLibrary() {
        return usesNewerLibrary;
    }
}
