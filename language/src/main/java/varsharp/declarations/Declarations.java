package varsharp.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.diagnostics.Diagnostics;
import varsharp.source.SourceFile;
import varsharp.symbols.Lazy;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeTable;
import varsharp.syntax.CompilationUnit;

/** The declarations of one program, over those of the class library. */
public final class Declarations {
    /** The virtual method through which {@code with} copies a record class. */
    public static final String CLONE_NAME = "__Clone";

    private final List<CompilationUnit> units;
    private final Diagnostics diagnostics;
    private final ConstantEvaluator evaluator;
    private final Library library = new Library(this);
    private final Namespaces namespaces = new Namespaces(library);
    private final AnonymousTypes anonymousTypes = new AnonymousTypes(this);
    private final InferredDelegates inferredDelegates = new InferredDelegates(this);
    private final Supplier<DotNetNames> dotNetNames = new Lazy<>(DotNetNames::load);
    private final ObsoleteSymbols obsolete = new ObsoleteSymbols();
    private final List<AttributeUse> attributeUses = new ArrayList<>();
    private final TypeTable types;
    private final List<Imports> userImports = new ArrayList<>();
    private final Map<MethodSymbol, MethodSource> sources = new HashMap<>();
    private final Deque<Runnable> deferredChecks = new ArrayDeque<>();

    public Declarations(List<CompilationUnit> units, Diagnostics diagnostics, ConstantEvaluator evaluator) {
        this.units = units;
        this.diagnostics = diagnostics;
        this.evaluator = evaluator;
        this.types = new TypeTable(new TypeTable.Provider() {
            @Override
            public NamedType libraryType(String qualifiedName, int arity) {
                return library.type(qualifiedName, arity);
            }

            @Override
            public NamedType anonymousType(List<String> propertyNames) {
                return anonymousTypes.definition(propertyNames);
            }

            @Override
            public NamedType inferredDelegate(Signature signature) {
                return inferredDelegates.of(signature);
            }
        });

        new ProgramCollector(this, userImports).collect(units);
    }

    public TypeTable types() {
        return types;
    }

    /** Reports every error in the program's declarations. Bodies are to be bound after this. */
    public void check() {
        for (Imports imports : userImports) {
            imports.resolve();
        }

        check(userTypes());
    }

    /** Reads the whole library and reports the errors in its declarations; returns all its types. */
    public List<NamedType> checkLibrary() {
        List<NamedType> all = withNestedTypes(library.allTypes());
        check(all);
        return all;
    }

    private void check(List<NamedType> checked) {
        for (NamedType type : checked) {
            TypeChecks.check(SourceType.of(type));
        }
        while (!deferredChecks.isEmpty()) {
            deferredChecks.poll().run();
        }
    }

    /** The program's own types in order of declaration, each followed by those nested in it. */
    public List<NamedType> userTypes() {
        return withNestedTypes(namespaces.userTypes());
    }

    private static List<NamedType> withNestedTypes(List<NamedType> outermost) {
        List<NamedType> all = new ArrayList<>();
        for (NamedType type : outermost) {
            all.add(type);
            all.addAll(withNestedTypes(type.source().nestedTypes()));
        }
        return all;
    }

    /** Every function that holds code of the program's own. */
    public List<MethodSymbol> userMethods() {
        return methodsOf(userTypes());
    }

    /** The functions of these types that hold written code. Primary constructors come last, after all captures. */
    public List<MethodSymbol> methodsOf(List<NamedType> definitions) {
        List<MethodSymbol> methods = new ArrayList<>();
        List<MethodSymbol> primaries = new ArrayList<>();
        for (NamedType type : definitions) {
            for (MethodSymbol method : OverrideChecks.functionsOf(type)) {
                if (holdsWrittenCode(method)) {
                    (method.has(Trait.PRIMARY) ? primaries : methods).add(method);
                }
            }
        }
        methods.addAll(primaries);
        return methods;
    }

    private boolean holdsWrittenCode(MethodSymbol method) {
        MethodSource source = source(method);
        if (source.scope().isSynthesized()) {
            return false;
        }
        return source.body() != null || (source.runsInitializers() && !method.isExtern());
    }

    /** The code of any member function, the library's and the synthesized ones included. */
    public MethodSource source(MethodSymbol method) {
        return sources.get(method.definition());
    }

    /** The instance or the static initializers of a type's definition, in the order that they run. */
    public List<FieldInitializer> initializers(NamedType type, boolean statics) {
        List<FieldInitializer> selected = new ArrayList<>();
        for (FieldInitializer initializer : SourceType.of(type).memberList().initializers()) {
            if (initializer.field().isStatic() == statics) {
                selected.add(initializer);
            }
        }
        return selected;
    }

    /** The method that starts the program, or null. Its absence is an error only if it is {@code required}. */
    public MethodSymbol entryPoint(boolean required) {
        return EntryPoint.find(userTypes(), required, diagnostics);
    }

    /** Whether a call from that file is dropped, arguments and all: a conditional or unimplemented partial method. */
    public boolean isOmitted(MethodSymbol callee, SourceFile caller) {
        List<String> conditions = callee.conditions();
        if (conditions.isEmpty()) {
            return callee.has(Trait.UNIMPLEMENTED);
        }
        for (CompilationUnit unit : units) {
            for (String condition : conditions) {
                if (unit.file() == caller && unit.directives().isDefined(condition)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The attributes that {@link #check()} has met. */
    public List<AttributeUse> attributeUses() {
        return attributeUses;
    }

    ObsoleteSymbols obsolete() {
        return obsolete;
    }

    InferredDelegates inferredDelegates() {
        return inferredDelegates;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    ConstantEvaluator evaluator() {
        return evaluator;
    }

    Library library() {
        return library;
    }

    Namespaces namespaces() {
        return namespaces;
    }

    DotNetNames dotNetNames() {
        return dotNetNames.get();
    }

    void setSource(MethodSymbol method, MethodSource source) {
        sources.put(method, source);
    }

    /** Puts off a check that needs declarations which may still be under construction. */
    void defer(Runnable check) {
        deferredChecks.add(check);
    }
}
