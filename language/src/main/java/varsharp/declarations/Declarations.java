package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.api.SourceFile;
import varsharp.diagnostics.Diagnostics;
import varsharp.loading.LibraryIndex;
import varsharp.lookup.Environment;
import varsharp.lookup.Imports;
import varsharp.lookup.Namespaces;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeTable;
import varsharp.syntax.CompilationUnit;

/** The declarations of one program, over those of the class library. */
public final class Declarations {

    private final List<CompilationUnit> units;
    private boolean keepsAssertions;
    private final LibraryIndex index;
    private final BuildContext context;
    private final LibraryTypes library;
    private final AnonymousTypes anonymousTypes;
    private final InferredDelegates inferredDelegates;
    private final ProgramCollector program;

    public Declarations(
            List<CompilationUnit> units,
            int languageVersion,
            Edition edition,
            Diagnostics diagnostics,
            ConstantEvaluator evaluator) {
        this.units = units;
        index = new LibraryIndex(edition);
        Definitions definitions = new Definitions();
        context = new BuildContext(
                new Environment(
                        new TypeTable(definitions, edition),
                        new Namespaces(index, definitions::type),
                        diagnostics,
                        languageVersion),
                evaluator);
        library = new LibraryTypes(context);
        anonymousTypes = new AnonymousTypes(context);
        inferredDelegates = new InferredDelegates(context);
        program = new ProgramCollector(context);
        program.collect(units);
    }

    /** The types that no file of the program declares. */
    private final class Definitions implements TypeTable.Provider {
        NamedType type(LibraryIndex.Entry entry) {
            return library.type(entry);
        }

        @Override
        public NamedType libraryType(String qualifiedName, int arity) {
            LibraryIndex.Entry entry = index.entry(qualifiedName, arity);
            return entry == null ? null : type(entry);
        }

        @Override
        public NamedType anonymousType(List<String> propertyNames) {
            return anonymousTypes.definition(propertyNames);
        }

        @Override
        public NamedType inferredDelegate(Signature signature) {
            return inferredDelegates.of(signature);
        }
    }

    public Environment environment() {
        return context.environment();
    }

    public TypeTable types() {
        return context.types();
    }

    /** Each file and namespace declaration of the program. */
    public List<Imports> imports() {
        return program.levels();
    }

    public List<FileAttributes> fileAttributes() {
        return program.fileAttributes();
    }

    /** The program's own types in order of declaration, each followed by those nested in it. */
    public List<NamedType> userTypes() {
        return withNestedTypes(environment().namespaces().userTypes());
    }

    /** Every type of the library, which is all read for this. */
    public List<NamedType> libraryTypes() {
        return withNestedTypes(index.allEntries().stream().map(library::type).toList());
    }

    /** The paths of the library's files that have been parsed so far. */
    public Set<String> parsedLibraryFiles() {
        return library.parsedFiles();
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
            for (MethodSymbol method : type.functions()) {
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
        return context.source(method.definition());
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

    /** Makes the program's calls of the library's conditional {@code Assert} and {@code Fail} methods unconditional. */
    public void keepAssertions() {
        keepsAssertions = true;
    }

    /** Whether a call from that file is dropped, arguments and all: a conditional or unimplemented partial method. */
    public boolean isOmitted(MethodSymbol callee, SourceFile caller) {
        boolean isKept = keepsAssertions
                && callee.isLibrary()
                && !caller.isLibrary()
                && (callee.name().equals("Assert") || callee.name().equals("Fail"));
        return !isKept && isOmittedAsWritten(callee, caller);
    }

    public boolean isOmittedAsWritten(MethodSymbol callee, SourceFile caller) {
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
}
