package varsharp.lookup;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.loading.DotNetNames;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Reports the parts of .NET that a program uses and our library lacks, so that they are not taken for mistakes. */
final class LibraryGaps {
    private static final List<String> FILE_TYPES = List.of(
            "File",
            "Directory",
            "Path",
            "Drive",
            "StreamReader",
            "StreamWriter",
            "Compression",
            "IsolatedStorage",
            "MemoryMapped",
            "Pipes");

    private final Scope scope;
    private final Span span;
    private final Diagnostics diagnostics;
    private final DotNetNames names;

    LibraryGaps(Scope scope, Span span, Diagnostics diagnostics) {
        this.scope = scope;
        this.span = span;
        this.diagnostics = diagnostics;
        this.names = scope.environment().dotNetNames();
    }

    boolean reportName(Symbol container, String name) {
        return switch (container) {
            case null -> reportSimpleName(name);
            case NamespaceSymbol namespace -> reportType(namespace.qualify(name));
            case TypeSymbol type -> reportMember(type, name) || reportExtensionMethod(type, name);
            default -> false;
        };
    }

    private boolean reportSimpleName(String name) {
        if (name.equals("dynamic")) {
            diagnostics.report(Unsupported.DYNAMIC, span);
            return true;
        }

        for (NamedType type = scope.containingType(); type != null; type = type.containingType()) {
            if (reportMember(type, name)) {
                return true;
            }
        }
        for (Imports level = scope.imports(); level != null; level = level.parent()) {
            for (NamedType type : level.staticTypes()) {
                if (reportMember(type, name)) {
                    return true;
                }
            }
        }
        for (String namespace : visibleNamespaces()) {
            if (reportType(namespace + "." + name)) {
                return true;
            }
        }
        // A project of today imports this one too.
        return reportType("System.Net.Http." + name) || reportRefusedStaticType();
    }

    /** Any unknown name may be a member of a type that is imported and that we lack. */
    private boolean reportRefusedStaticType() {
        for (Imports level = scope.imports(); level != null; level = level.parent()) {
            if (!level.refusedStaticTypes().isEmpty()) {
                Diagnostic refusal = level.refusedStaticTypes().getFirst();
                diagnostics.add(new Diagnostic(refusal.problem(), span, refusal.message(), List.of())
                        .withNote(refusal.span(), "this name is unknown, unless it comes from the type imported here"));
                return true;
            }
        }
        return false;
    }

    private Set<String> visibleNamespaces() {
        Set<String> visible = new LinkedHashSet<>();
        for (Imports level = scope.imports(); level != null; level = level.parent()) {
            visible.add(level.namespace().qualifiedName());
            for (NamespaceSymbol imported : level.allNamespaces()) {
                visible.add(imported.qualifiedName());
            }
        }
        return visible;
    }

    private boolean reportType(String qualifiedName) {
        return names.hasType(qualifiedName) && report(qualifiedName, qualifiedName);
    }

    private boolean reportMember(TypeSymbol type, String name) {
        for (NamedType level : supertypes(type, type.isInterface() || type instanceof TypeParameter)) {
            if (level.isLibrary() && names.hasMember(level, name) && !hasPublic(level, name)) {
                return report(level.qualifiedName(), level.qualifiedName() + "." + name);
            }
        }
        return false;
    }

    void reportPart(TypeSymbol type, LackingPart part) {
        for (NamedType level : supertypes(type, false)) {
            if (level.isLibrary() && names.hasMember(level, part.entry())) {
                report(level.qualifiedName(), level.qualifiedName() + part.wording());
            }
        }
    }

    private static boolean hasPublic(NamedType type, String name) {
        for (MemberSymbol member : type.members(name)) {
            if (member.accessibility() == Accessibility.PUBLIC) {
                return true;
            }
        }
        return false;
    }

    private boolean reportExtensionMethod(TypeSymbol receiver, String name) {
        for (DotNetNames.Overload overload : names.extensionMethods(visibleNamespaces(), name)) {
            if (isNamed(receiver, unmarked(overload.parameters().getFirst())) && !libraryHas(overload, name)) {
                return report(overload.owner(), overload.owner() + "." + name);
            }
        }
        return false;
    }

    private boolean libraryHas(DotNetNames.Overload overload, String name) {
        NamedType holder = scope.types().find(overload.owner(), 0);
        return holder != null && declares(holder, name, overload);
    }

    boolean reportOverload(MemberSymbol candidate, List<TypeSymbol> arguments) {
        String name = candidate.name();
        boolean isConstructor = name.equals(MethodSymbol.CONSTRUCTOR_NAME);
        NamedType owner = candidate.containingType();
        for (NamedType level : isConstructor ? List.of(owner) : supertypes(owner, owner.isInterface())) {
            for (DotNetNames.Overload overload : names.overloads(level, name)) {
                if (mayAccept(overload.parameters(), arguments) && !declares(level.definition(), name, overload)) {
                    StringJoiner shown = new StringJoiner(
                            ", ", level.qualifiedName() + (isConstructor ? "" : "." + name) + "(", ")");
                    for (String parameter : overload.parameters()) {
                        shown.add(unmarked(parameter).replace('*', 'T'));
                    }
                    return report(level.qualifiedName(), shown.toString());
                }
            }
        }
        return isForUtf8(candidate, arguments)
                && report(owner.qualifiedName(), owner.qualifiedName() + "." + name + " for UTF-8");
    }

    /** The list of names leaves out type arguments, so it cannot tell these overloads from those for characters. */
    private static boolean isForUtf8(MemberSymbol candidate, List<TypeSymbol> arguments) {
        boolean hasTwin = candidate.name().equals("TryFormat")
                || (candidate.name().endsWith("Parse")
                        && candidate.containingType().special().isNumeric());
        return hasTwin
                && !arguments.isEmpty()
                && switch (arguments.getFirst()) {
                    case ArrayType array -> array.elementType().is(SpecialType.BYTE);
                    case NamedType span
                    when span.isRefLike() && span.arity() == 1 ->
                        span.typeArguments().getFirst().is(SpecialType.BYTE);
                    case null, default -> false;
                };
    }

    /** Whether our type offers an overload whose parameter types have the same names, before any optional ones. */
    private static boolean declares(NamedType type, String name, DotNetNames.Overload overload) {
        List<String> wanted = new ArrayList<>();
        for (String parameter : overload.parameters()) {
            wanted.add(unmarked(parameter));
        }
        for (MemberSymbol member : type.members(name)) {
            List<String> own = new ArrayList<>();
            for (ParameterSymbol parameter : member.parameters()) {
                if (own.size() < wanted.size() || !parameter.isOptional()) {
                    own.add(simpleName(parameter.type()));
                }
            }
            if (own.equals(wanted)
                    && member.accessibility() != Accessibility.INTERNAL
                    && member.accessibility() != Accessibility.PRIVATE) {
                return true;
            }
        }
        return false;
    }

    private boolean mayAccept(List<String> parameters, List<TypeSymbol> arguments) {
        boolean spreads = !parameters.isEmpty() && parameters.getLast().startsWith("~");
        if (arguments.size() > parameters.size() && !spreads) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            String parameter = parameters.get(i);
            boolean fits = parameter.startsWith("~")
                    || (i < arguments.size()
                            ? mayConvert(arguments.get(i), unmarked(parameter))
                            : parameter.startsWith("?"));
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    /** Errs towards yes: a refusal of a wrong program does less harm than an error in a right one. */
    private boolean mayConvert(TypeSymbol argument, String parameter) {
        if (argument == PseudoType.LAMBDA || argument == PseudoType.METHOD_GROUP) {
            NamedType known = scope.types().find("System." + parameter, 0);
            return known == null || known.isDelegate() || known.is(SpecialType.DELEGATE);
        }
        if (argument == null
                || argument instanceof PseudoType
                || isNamed(argument, parameter)
                || parameter.equals("Nullable`1")) {
            return true;
        }
        if (parameter.endsWith("Span`1") || parameter.endsWith("Memory`1")) {
            return argument instanceof ArrayType || argument.is(SpecialType.STRING) || argument.isRefLike();
        }
        NamedType target = scope.types().find("System." + parameter, 0);
        return target != null && target.special().isNumeric() && widens(argument.special(), target.special());
    }

    private static boolean widens(SpecialType from, SpecialType to) {
        return to != SpecialType.CHAR && (from == SpecialType.INT || (from.isNumeric() && from.compareTo(to) < 0));
    }

    /** Whether the type, or one that it derives from or implements, goes by that name in the list. */
    private boolean isNamed(TypeSymbol type, String name) {
        if (name.equals("*") || name.equals(simpleName(type))) {
            return true;
        }
        if (type instanceof ArrayType array && name.endsWith("[]")) {
            return isNamed(array.elementType(), name.substring(0, name.length() - "[]".length()));
        }
        for (NamedType level : supertypes(type, true)) {
            if (level.metadataName().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static String simpleName(TypeSymbol type) {
        if (type instanceof ArrayType array) {
            return simpleName(array.elementType()) + "[]";
        }
        return type instanceof TypeParameter ? "*" : type.metadataName();
    }

    private static String unmarked(String parameter) {
        return "+?~".indexOf(parameter.charAt(0)) >= 0 ? parameter.substring(1) : parameter;
    }

    private List<NamedType> supertypes(TypeSymbol type, boolean withInterfaces) {
        List<NamedType> all = new ArrayList<>();
        for (NamedType level = type instanceof NamedType named ? named : type.baseType();
                level != null;
                level = level.baseType()) {
            all.add(level);
        }
        if (withInterfaces) {
            all.addAll(type.allInterfaces());
            all.add(scope.types().objectType());
        }
        return all;
    }

    private boolean report(String type, String shown) {
        diagnostics.report(category(type), span, shown);
        return true;
    }

    private static Problem category(String type) {
        if (type.startsWith("System.Net.")) {
            return Unsupported.NETWORK;
        }
        if (type.startsWith("System.Dynamic.")) {
            return Unsupported.DYNAMIC;
        }
        if (type.startsWith("System.Reflection.")
                || Set.of("System.Type", "System.Activator", "System.Attribute").contains(type)) {
            return Unsupported.REFLECTION;
        }
        for (String prefix : FILE_TYPES) {
            if (type.startsWith("System.IO." + prefix)) {
                return Unsupported.FILES;
            }
        }
        return Unsupported.LIBRARY;
    }
}
