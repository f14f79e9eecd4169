package varsharp.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Feature;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.TypeSyntax;

/** What names mean at one place, apart from local variables and parameters. Immutable. */
public final class Scope {
    /** Followed by a number, this is how generated code names a type's instance fields. */
    public static final String FIELD_PREFIX = "__field";

    private final Imports imports;
    private final NamedType containingType;
    private final boolean inHeader;
    private final List<TypeParameter> typeParameters;
    private final Map<String, TypeSymbol> synthesizedNames;

    private Scope(
            Imports imports,
            NamedType containingType,
            boolean inHeader,
            List<TypeParameter> typeParameters,
            Map<String, TypeSymbol> synthesizedNames) {
        this.imports = imports;
        this.containingType = containingType;
        this.inHeader = inHeader;
        this.typeParameters = typeParameters;
        this.synthesizedNames = synthesizedNames;
    }

    public static Scope of(Imports imports) {
        return new Scope(imports, null, false, List.of(), Map.of());
    }

    /** The body of a type declared in this scope. */
    public Scope inside(NamedType type) {
        return new Scope(imports, type, false, List.of(), Map.of());
    }

    /** The base list and constraints of a type, which see its type parameters but not its members. */
    public Scope headerOf(NamedType type) {
        return new Scope(imports, type, true, List.of(), Map.of());
    }

    /** The scope of generated code, in which these names stand for types. */
    public Scope synthesized(Map<String, TypeSymbol> names) {
        return new Scope(imports, containingType, false, List.of(), names);
    }

    /** This scope with the type parameters of a method or local function, which hide those already in it. */
    public Scope withTypeParameters(List<TypeParameter> added) {
        if (added.isEmpty()) {
            return this;
        }
        List<TypeParameter> all = new ArrayList<>(added);
        all.addAll(typeParameters);
        return new Scope(imports, containingType, inHeader, all, synthesizedNames);
    }

    Environment environment() {
        return imports.environment();
    }

    public TypeTable types() {
        return environment().types();
    }

    /** The innermost type around this place, or null. */
    public NamedType containingType() {
        return containingType;
    }

    /** Whether the rules of that version of C# hold here. The library has those of every version. */
    public boolean isAtLeast(int languageVersion) {
        return isLibrary() || environment().languageVersion() >= languageVersion;
    }

    /** Whether this is the library's code, which sees the library's internals and none of the program. */
    public boolean isLibrary() {
        return imports.isLibrary();
    }

    public Imports imports() {
        return imports;
    }

    boolean isInHeader() {
        return inHeader;
    }

    public boolean isSynthesized() {
        return !synthesizedNames.isEmpty();
    }

    /** The innermost function's type parameter of that name, or what generated code means by it; otherwise null. */
    TypeSymbol localType(String name) {
        for (TypeParameter parameter : typeParameters) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
        }
        return synthesizedNames.get(name);
    }

    /** Binds the types of a declaration, whose constraints can be checked only once all declarations are known. */
    public TypeBinder declarationBinder() {
        return new TypeBinder(this, environment().diagnostics(), true);
    }

    /** Binds a type, after any {@code ref} before it. Gives {@link PseudoType#ERROR} after reporting an error. */
    public TypeSymbol bindType(TypeSyntax syntax, Diagnostics diagnostics) {
        return new TypeBinder(this, diagnostics, false).bindType(syntax);
    }

    /** Like {@link #bindType}, but allows {@code void}. */
    public TypeSymbol bindReturnType(TypeSyntax syntax, Diagnostics diagnostics) {
        return new TypeBinder(this, diagnostics, false).bindReturnType(syntax);
    }

    /** Also allows type arguments to be left out, which gives the generic definition. */
    public TypeSymbol bindTypeOfOperand(TypeSyntax syntax, Diagnostics diagnostics) {
        return new TypeBinder(this, diagnostics, false).bindTypeOfOperand(syntax);
    }

    public Symbol bindNamespaceOrType(TypeSyntax syntax, Diagnostics diagnostics) {
        return new TypeBinder(this, diagnostics, false).bindNamespaceOrType(syntax);
    }

    /** A type that a lookup found, with the type arguments written after its name, if any. */
    public TypeSymbol construct(TypeSymbol found, List<TypeSyntax> typeArguments, Span span, Diagnostics diagnostics) {
        return new TypeBinder(this, diagnostics, false).construct(found, typeArguments, span);
    }

    /** As {@link #construct}, in {@code nameof}, where the type arguments may be left out. */
    public TypeSymbol constructInName(
            TypeSymbol found, List<TypeSyntax> typeArguments, Span span, Diagnostics diagnostics) {
        boolean isUnbound = !typeArguments.isEmpty() && typeArguments.getFirst() instanceof TypeSyntax.Omitted;
        return construct(found, isUnbound ? List.of() : typeArguments, span, diagnostics);
    }

    /** Whether the syntax is {@code var} or {@code ref var}, and no type has that name. */
    public boolean isImplicitlyTyped(TypeSyntax syntax) {
        TypeSyntax type = syntax instanceof TypeSyntax.Ref ref ? ref.type() : syntax;
        return type.isWord("var")
                && !new NameLookup(this, NameQuery.forType("var", 0)).find().isFound();
    }

    public static RefKind refKindOf(TypeSyntax syntax) {
        if (syntax instanceof TypeSyntax.Ref ref) {
            return ref.isReadOnly() ? RefKind.IN : RefKind.REF;
        }
        return RefKind.NONE;
    }

    public static RefKind refKindOf(Modifiers modifiers) {
        if (modifiers.has(Modifier.REF)) {
            return modifiers.has(Modifier.READONLY) ? RefKind.IN : RefKind.REF;
        }
        if (modifiers.has(Modifier.OUT)) {
            return RefKind.OUT;
        }
        return modifiers.has(Modifier.IN) ? RefKind.IN : RefKind.NONE;
    }

    /** Looks up a simple name. With {@code invoked}, members that cannot be called are passed over. */
    public Lookup lookupName(String name, int arity, boolean invoked) {
        return new NameLookup(this, new NameQuery(name, arity, invoked, false)).find();
    }

    /**
     * Looks a name up in a namespace or type. A method group lists the most derived methods first and leaves out hidden
     * ones; an override stands in for what it overrides.
     *
     * @param through the receiver's type, which limits access to protected members; null for a type or {@code base}
     */
    public Lookup lookupMember(Symbol container, String name, int arity, boolean invoked, TypeSymbol through) {
        NameQuery query = new NameQuery(name, arity, invoked, false);
        return container instanceof NamespaceSymbol namespace
                ? new NameLookup(this, query).findQualified(namespace)
                : new MemberLookup(this, query, through).find((TypeSymbol) container);
    }

    /** Looks among the implied interfaces of a library type for a static member that .NET's type has as its own. */
    public Lookup lookupImplied(TypeSymbol type, String name, int arity, boolean invoked) {
        NamedType implied = type instanceof NamedType named ? named.source().impliedInterface() : null;
        Lookup lookup = implied == null
                ? Lookup.MISSING
                : lookupMember(implied, name, arity, invoked, null).through(type);
        return lookup.isFound() && (isLibrary() || environment().dotNetNames().hasMember((NamedType) type, name))
                ? lookup.withoutRepeats()
                : Lookup.MISSING;
    }

    /** The accessible extension methods of that name, in groups from the nearest scope outwards. */
    public List<List<MethodSymbol>> extensionMethods(String name) {
        return extensionMethods(name, null);
    }

    /** Likewise, but may leave out some that cannot take this receiver. */
    public List<List<MethodSymbol>> extensionMethods(String name, TypeSymbol receiver) {
        return new NameLookup(this, new NameQuery(name, 0, true, false)).findExtensionMethods(receiver);
    }

    /** The accessible members of that name in extension blocks, in groups from the nearest scope outwards. */
    public List<List<ExtensionMember>> extensionMembers(String name) {
        return new NameLookup(this, new NameQuery(name, 0, false, false)).findExtensionMembers();
    }

    /** Whether a type or member can be named here; {@code through} is as for {@link #lookupMember}. */
    public boolean isAccessible(Symbol symbol, TypeSymbol through) {
        return AccessRules.isAccessible(symbol, containingType, isLibrary(), through);
    }

    /** Whether a generic method's type arguments meet its constraints; reports those that do not. */
    public boolean checkConstraints(MethodSymbol constructed, Span span, Diagnostics diagnostics) {
        return new ConstraintChecks(
                        constructed.definition(),
                        constructed.typeMap(),
                        span,
                        isAtLeast(Feature.ALLOWS_REF_STRUCT.version()),
                        diagnostics)
                .check(constructed.typeParameters());
    }

    /** Reports a use of a type or member that is marked {@code [Obsolete]}. */
    public void checkObsolete(Symbol used, Span span, Diagnostics diagnostics) {
        if (!isLibrary() && !isSynthesized()) {
            environment().obsolete().checkUse(used, span, diagnostics);
        }
    }

    /**
     * After a lookup found nothing, reports a refusal if .NET has what the name asks for.
     *
     * @param container the namespace or type that was searched, or null for a simple name
     * @return whether it reported anything
     */
    public boolean reportUnsupported(Symbol container, String name, Span span, Diagnostics diagnostics) {
        return !isLibrary() && new LibraryGaps(this, span, diagnostics).reportName(container, name);
    }

    /** Reports a refusal, which outranks any error, if .NET's type has a part that ours lacks. The type may be null. */
    public void reportLacking(TypeSymbol type, LackingPart part, Span span, Diagnostics diagnostics) {
        if (!isLibrary() && type instanceof NamedType named && named.isLibrary() && named.is(SpecialType.NONE)) {
            new LibraryGaps(this, span, diagnostics).reportPart(type, part);
        }
    }

    /** After overload resolution failed, reports a refusal if .NET has a further overload that may fit. */
    public boolean reportUnsupportedOverload(
            MemberSymbol candidate, List<TypeSymbol> argumentTypes, Span span, Diagnostics diagnostics) {
        return !isLibrary()
                && candidate.isLibrary()
                && new LibraryGaps(this, span, diagnostics).reportOverload(candidate, argumentTypes);
    }
}
