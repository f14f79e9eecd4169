package varsharp.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.bound.Body;
import varsharp.declarations.AttributeUse;
import varsharp.declarations.ConstantEvaluator;
import varsharp.declarations.Declarations;
import varsharp.declarations.MethodSource;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.resolution.Resolver;
import varsharp.source.Span;
import varsharp.symbols.Constant;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Stmt.LocalDeclaration;
import varsharp.syntax.Stmt.LocalFunction;
import varsharp.syntax.Syntax;

/** Binds the code of a program's functions, one definition at a time, and evaluates its constants. */
public final class Bodies {
    private final Declarations declarations;
    private final List<CompilationUnit> units;
    private final int languageVersion;
    private final Set<Symbol> unevaluatedNames = new HashSet<>();
    private final Map<MethodSymbol, MethodSymbol> constructorChains = new HashMap<>();
    private final Map<NamedType, List<MemberSymbol>> requiredMembers = new HashMap<>();
    private final SizeLimits limits = new SizeLimits();
    private Resolver resolver;
    private Set<String> topLevelNames;

    /** Errors in declarations and in the values of constants go to {@code sink}. */
    public Bodies(List<CompilationUnit> units, int languageVersion, Diagnostics sink) {
        this.units = units;
        this.languageVersion = languageVersion;
        this.declarations = new Declarations(units, sink, this::evaluate);
    }

    public Declarations declarations() {
        return declarations;
    }

    /** Binds a function anew on each call. Gives null for one without code, such as an extern or abstract method, and for one that is refused as too complex. */
    public Body bind(MethodSymbol definition, Diagnostics diagnostics) {
        MethodSource source = declarations.source(definition);
        if (source == null) {
            return null;
        }
        Binder binder = new Binder(this, definition, source.scope(), diagnostics);
        Body body = new MemberBodyBinder(binder, definition, source).bind();
        return binder.hasGivenUp() ? null : body;
    }

    /** Reports the errors in the arguments of attributes, once the declarations have been checked. */
    public void checkAttributes(Diagnostics diagnostics) {
        for (AttributeUse use : declarations.attributeUses()) {
            new AttributeBinder(new Binder(this, null, use.scope(), diagnostics), use).check();
        }
    }

    /**
     * The locals, local functions and members that the bodies bound so far use without it showing in their trees: in
     * {@code nameof}, in a call that is dropped, or as a constant.
     */
    public Set<Symbol> unevaluatedNames() {
        return unevaluatedNames;
    }

    /** Notes that one constructor calls another of its type, and says whether the calls lead back to it. */
    boolean closesCycle(MethodSymbol caller, MethodSymbol callee) {
        for (MethodSymbol next = callee; next != null; next = constructorChains.get(next)) {
            if (next == caller) {
                return true;
            }
        }
        constructorChains.put(caller, callee);
        return false;
    }

    /** The members that a type itself declares {@code required}. */
    List<MemberSymbol> requiredMembers(NamedType type) {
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
    boolean isTopLevelName(String name) {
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

    private Constant evaluate(ConstantEvaluator.Request request) {
        return new Binder(this, null, request.scope(), request.diagnostics()).constants.evaluate(request);
    }

    /** Refuses the program's structs that hold too many fields. */
    public void checkSizes(Diagnostics diagnostics) {
        for (NamedType type : declarations.userTypes()) {
            if (refusesSize(type, type.span(), diagnostics)) {
                return;
            }
        }
    }

    /** Reports, and says so, if a type has too many parts to compile. */
    boolean refusesSize(TypeSymbol type, Span span, Diagnostics diagnostics) {
        boolean isTooLarge = limits.isTooLarge(type);
        if (isTooLarge) {
            diagnostics.report(Unsupported.TYPE_TOO_LARGE, span, SizeLimits.TYPE_PARTS);
        }
        return isTooLarge;
    }

    int languageVersion() {
        return languageVersion;
    }

    Resolver resolver() {
        if (resolver == null) {
            resolver = new Resolver(declarations.types());
        }
        return resolver;
    }
}
