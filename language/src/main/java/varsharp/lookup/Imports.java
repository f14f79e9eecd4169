package varsharp.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.SourceFile;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Lazy;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.syntax.UsingDirective;

/** A file or a namespace declaration, with what its using directives bring into scope. */
public final class Imports {

    private final Environment environment;
    private final Imports parent;
    private final Imports globals;
    private final NamespaceSymbol namespace;
    private final List<UsingDirective> usings;
    private final boolean library;
    private final Map<String, Supplier<Symbol>> aliases = new HashMap<>();
    private final List<NamespaceSymbol> namespaces = new ArrayList<>();
    private final List<NamedType> staticTypes = new ArrayList<>();
    private final List<Diagnostic> refusedStaticTypes = new ArrayList<>();
    private SourceFile file;
    private boolean entered;
    private boolean isTargetOfDirective;

    private Imports(
            Environment environment,
            Imports parent,
            Imports globals,
            NamespaceSymbol namespace,
            List<UsingDirective> usings,
            boolean library) {
        this.environment = environment;
        this.parent = parent;
        this.globals = globals;
        this.namespace = namespace;
        this.usings = usings;
        this.library = library;
    }

    public static Imports ofFile(Environment environment, List<UsingDirective> usings, boolean library) {
        return new Imports(environment, null, null, NamespaceSymbol.GLOBAL, usings, library);
    }

    /** A file that has these global directives and some of its own. */
    public Imports plus(List<UsingDirective> own, SourceFile ownFile) {
        Imports imports = new Imports(environment, null, this, namespace, own, library);
        imports.file = ownFile;
        return imports;
    }

    /** Whether a type is not local to another file. */
    boolean sees(NamedType type) {
        return parent != null
                ? parent.sees(type)
                : type.isLibrary() || !type.has(Trait.FILE_LOCAL) || type.span().file() == file;
    }

    /** A namespace declaration at this level. */
    public Imports child(String name, List<UsingDirective> own) {
        return new Imports(environment, this, null, namespace.child(name), own, library);
    }

    Environment environment() {
        return environment;
    }

    /** The enclosing namespace declaration or file; null for a file. */
    Imports parent() {
        return parent;
    }

    public NamespaceSymbol namespace() {
        return namespace;
    }

    boolean isLibrary() {
        return library;
    }

    /** What an alias declared at this level stands for, or null. */
    Symbol alias(String name) {
        enter();
        Supplier<Symbol> target = aliases.get(name);
        return target == null ? null : target.get();
    }

    /** The namespaces that directives at this level name. */
    List<NamespaceSymbol> namespaces() {
        enter();
        return namespaces;
    }

    /** Those, and for a file the implicit ones too. */
    List<NamespaceSymbol> allNamespaces() {
        List<NamespaceSymbol> all = new ArrayList<>(namespaces());
        if (parent == null) {
            all.addAll(implicitNamespaces());
        }
        return all;
    }

    /** The implicit directives, which count as being in the file, so that the others there do not see them. */
    List<NamespaceSymbol> implicitNamespaces() {
        return parent == null && isTargetOfDirective ? List.of() : Namespaces.IMPLICIT;
    }

    List<NamedType> staticTypes() {
        enter();
        return staticTypes;
    }

    /** The refusals, not yet reported, of {@code using static} directives whose types only .NET has. */
    List<Diagnostic> refusedStaticTypes() {
        enter();
        return refusedStaticTypes;
    }

    /** Binds every directive, so that the errors of unused ones are reported too. */
    public void resolve() {
        enter();
        for (UsingDirective using : usings) {
            if (using.alias() != null && refusal(using) == null) {
                alias(using.alias().text());
            }
        }
    }

    private void enter() {
        if (entered) {
            return;
        }
        entered = true;
        if (globals != null) {
            globals.enter();
            aliases.putAll(globals.aliases);
            namespaces.addAll(globals.namespaces);
            staticTypes.addAll(globals.staticTypes);
            refusedStaticTypes.addAll(globals.refusedStaticTypes);
        }
        TypeBinder binder = directiveScope().declarationBinder();
        List<UsingDirective> statics = new ArrayList<>();
        for (UsingDirective using : usings) {
            if (using.isStatic()) {
                statics.add(using);
            } else if (using.alias() == null) {
                addImport(using, binder.bindNamespaceOrType(using.target()));
            } else if (aliases.putIfAbsent(
                            using.alias().text(), new Lazy<>(() -> binder.bindNamespaceOrType(using.target())))
                    != null) {
                environment
                        .diagnostics()
                        .report(
                                DeclarationProblem.DUPLICATE_ALIAS,
                                using.alias().span(),
                                using.alias());
            }
        }
        // These come last: finding a nested type may bind a base list, which needs the other directives.
        for (UsingDirective using : statics) {
            Diagnostic refusal = refusal(using);
            if (refusal == null) {
                addImport(using, binder.bindNamespaceOrType(using.target()));
            } else {
                refusedStaticTypes.add(refusal);
            }
        }
    }

    /** The directives of one level do not see each other. */
    private Scope directiveScope() {
        Imports bare = new Imports(environment, parent, null, namespace, List.of(), library);
        bare.isTargetOfDirective = true;
        bare.file = file;
        return Scope.of(bare);
    }

    /** Editors add directives that nothing uses, so one that names a type we lack is refused only if it is used. */
    private Diagnostic refusal(UsingDirective using) {
        Diagnostics trial = new Diagnostics();
        new TypeBinder(directiveScope(), trial, true).bindNamespaceOrType(using.target());
        return trial.hasErrors() && trial.all().getFirst().isUnsupported()
                ? trial.all().getFirst()
                : null;
    }

    private void addImport(UsingDirective using, Symbol target) {
        if (using.isStatic() && target instanceof NamedType type) {
            staticTypes.add(type);
        } else if (!using.isStatic() && target instanceof NamespaceSymbol imported) {
            namespaces.add(imported);
        } else if (target != PseudoType.ERROR) {
            Problem problem = using.isStatic()
                    ? DeclarationProblem.USING_STATIC_NEEDS_TYPE
                    : DeclarationProblem.USING_NEEDS_NAMESPACE;
            environment.diagnostics().report(problem, using.target().span(), target.displayName());
        }
    }
}
