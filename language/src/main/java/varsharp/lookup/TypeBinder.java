package varsharp.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Feature;
import varsharp.syntax.Identifier;
import varsharp.syntax.TypeSyntax;

/** Turns the syntax of a type or namespace name into its symbol. After an error, that is {@link PseudoType#ERROR}. */
public final class TypeBinder {
    private static final Set<String> RESERVED_TUPLE_NAMES =
            Set.of("CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString");

    private final Scope scope;
    private final Diagnostics diagnostics;
    private final boolean defersChecks;
    private final Span checkSpan;
    private boolean allowsUnbound;

    public TypeBinder(Scope scope, Diagnostics diagnostics, boolean defersChecks) {
        this(scope, diagnostics, defersChecks, null);
    }

    private TypeBinder(Scope scope, Diagnostics diagnostics, boolean defersChecks, Span checkSpan) {
        this.scope = scope;
        this.diagnostics = diagnostics;
        this.defersChecks = defersChecks;
        this.checkSpan = checkSpan;
    }

    /** A binder for the types in a declaration, whose unmet constraints are reported at the declared name. */
    public TypeBinder reportingAt(Span name) {
        return new TypeBinder(scope, diagnostics, defersChecks, defersChecks ? name : null);
    }

    public Scope scope() {
        return scope;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public TypeSymbol bindType(TypeSyntax syntax) {
        TypeSymbol type = bindReturnType(syntax);
        return type.isVoid() ? error(DeclarationProblem.VOID_NOT_ALLOWED, syntax.span()) : type;
    }

    TypeSymbol bindTypeOfOperand(TypeSyntax syntax) {
        allowsUnbound = true;
        return bindReturnType(syntax);
    }

    public TypeSymbol bindReturnType(TypeSyntax syntax) {
        Symbol symbol = bindNamespaceOrType(syntax);
        return symbol instanceof TypeSymbol type
                ? type
                : error(DeclarationProblem.NAMESPACE_AS_TYPE, syntax.span(), symbol.displayName());
    }

    Symbol bindNamespaceOrType(TypeSyntax syntax) {
        return switch (syntax) {
            case TypeSyntax.Predefined keyword ->
                scope.types().special(SpecialType.valueOf(keyword.type().name()));
            case TypeSyntax.Named named ->
                named.qualifier() == null
                        ? bindSimple(named)
                        : bindMember(
                                bindNamespaceOrType(named.qualifier()),
                                named.name(),
                                named.typeArguments(),
                                named.span());
            case TypeSyntax.AliasQualified named ->
                bindMember(bindAlias(named.alias()), named.name(), named.typeArguments(), named.span());
            case TypeSyntax.Array array -> bindArray(array);
            case TypeSyntax.Nullable nullable -> bindNullable(nullable);
            case TypeSyntax.Tuple tuple -> bindTuple(tuple);
            case TypeSyntax.Ref ref -> bindType(ref.type());
            case TypeSyntax.Omitted omitted -> error(DeclarationProblem.UNBOUND_GENERIC, omitted.span());
        };
    }

    private Symbol bindSimple(TypeSyntax.Named syntax) {
        String name = syntax.name().text();
        Lookup lookup = new NameLookup(
                        scope, NameQuery.forType(name, syntax.typeArguments().size()))
                .find();
        if (!lookup.isMissing()) {
            return finish(lookup, syntax.typeArguments(), syntax.span());
        }
        if (syntax.isWord("var")) {
            return error(DeclarationProblem.VAR_OUTSIDE_LOCAL, syntax.span());
        }
        if (!scope.reportUnsupported(null, name, syntax.span(), diagnostics)) {
            Diagnostic error = Diagnostic.of(DeclarationProblem.TYPE_NOT_FOUND, syntax.span(), name);
            String namespace = scope.environment().namespaces().declaring(name);
            diagnostics.add(
                    namespace == null ? error : error.withNote("'using " + namespace + ";' brings it into scope"));
        }
        return PseudoType.ERROR;
    }

    private Symbol bindAlias(Identifier alias) {
        if (alias.is("global")) {
            return NamespaceSymbol.GLOBAL;
        }
        for (Imports level = scope.imports(); level != null; level = level.parent()) {
            Symbol target = level.alias(alias.text());
            if (target != null) {
                return target instanceof NamedType
                        ? error(DeclarationProblem.ALIAS_IS_TYPE, alias.span(), alias)
                        : target;
            }
        }
        return error(DeclarationProblem.ALIAS_NOT_FOUND, alias.span(), alias);
    }

    private Symbol bindMember(Symbol container, Identifier name, List<TypeSyntax> typeArguments, Span whole) {
        if (container == PseudoType.ERROR) {
            return container;
        }
        if (container instanceof TypeParameter) {
            return error(DeclarationProblem.LOOKUP_IN_TYPE_PARAMETER, whole, container);
        }
        Span span = name.span().to(whole);
        NameQuery query = NameQuery.forType(name.text(), typeArguments.size());
        Lookup lookup = container instanceof NamespaceSymbol namespace
                ? new NameLookup(scope, query).findQualified(namespace)
                : new MemberLookup(scope, query, null).find((TypeSymbol) container);
        if (!lookup.isMissing()) {
            return finish(lookup, typeArguments, span);
        }
        if (scope.reportUnsupported(container, name.text(), span, diagnostics)) {
            return PseudoType.ERROR;
        }
        if (container instanceof NamespaceSymbol namespace) {
            return error(
                    namespace.isGlobal()
                            ? DeclarationProblem.NOT_IN_GLOBAL_NAMESPACE
                            : DeclarationProblem.NOT_IN_NAMESPACE,
                    span,
                    name,
                    namespace.displayName());
        }
        boolean isCircular =
                container instanceof NamedType type && type.source().isBindingBases();
        return isCircular
                ? error(DeclarationProblem.CIRCULAR_BASE, span, container, name)
                : error(DeclarationProblem.NOT_IN_TYPE, span, name, container);
    }

    private Symbol finish(Lookup lookup, List<TypeSyntax> typeArguments, Span span) {
        if (!lookup.isFound()) {
            lookup.report(span, diagnostics);
            return PseudoType.ERROR;
        }
        return lookup.symbol() instanceof TypeSymbol type ? construct(type, typeArguments, span) : lookup.symbol();
    }

    TypeSymbol construct(TypeSymbol found, List<TypeSyntax> typeArguments, Span span) {
        if (found instanceof NamedType named && !named.isLibrary()) {
            checkObsolete(named, span);
        }
        if (typeArguments.isEmpty() || !(found instanceof NamedType generic)) {
            return found;
        }
        if (typeArguments.getFirst() instanceof TypeSyntax.Omitted) {
            return allowsUnbound ? generic : error(DeclarationProblem.UNBOUND_GENERIC, span);
        }
        List<TypeSymbol> arguments = new ArrayList<>();
        for (TypeSyntax argument : typeArguments) {
            arguments.add(bindType(argument));
        }
        if (arguments.contains(PseudoType.ERROR)) {
            return PseudoType.ERROR;
        }
        NamedType constructed = generic.construct(arguments);
        for (int i = 0; i < arguments.size(); i++) {
            checkArgument(constructed, i, typeArguments.get(i).span());
        }
        return constructed;
    }

    private void checkObsolete(NamedType type, Span span) {
        if (defersChecks) {
            scope.environment().defer(() -> scope.checkObsolete(type, span, diagnostics));
        } else {
            scope.checkObsolete(type, span, diagnostics);
        }
    }

    private void checkArgument(NamedType constructed, int index, Span argument) {
        ConstraintChecks checks = new ConstraintChecks(
                constructed.definition(),
                constructed.typeMap(),
                checkSpan == null ? argument : checkSpan,
                scope.isAtLeast(Feature.ALLOWS_REF_STRUCT.version()),
                diagnostics);
        List<TypeParameter> parameter = List.of(constructed.typeParameters().get(index));
        if (defersChecks) {
            scope.environment().defer(() -> checks.check(parameter));
        } else if (!scope.isLibrary()) {
            checks.check(parameter);
        }
    }

    private TypeSymbol bindArray(TypeSyntax.Array syntax) {
        TypeSymbol element = bindType(syntax.element());
        if (element.isError()) {
            return element;
        }
        if (!scope.isLibrary() && element.special() == SpecialType.NONE) {
            if (element instanceof NamedType named && named.isStatic()) {
                diagnostics.report(DeclarationProblem.STATIC_ARRAY_ELEMENT, syntax.span(), element);
            } else if (element.isRefLike()) {
                diagnostics.report(DeclarationProblem.REF_STRUCT_ARRAY_ELEMENT, syntax.span(), element);
            }
        }
        return scope.types().array(element, syntax.rank());
    }

    /** On anything but a value type, {@code ?} is only an annotation. */
    private TypeSymbol bindNullable(TypeSyntax.Nullable syntax) {
        TypeSymbol underlying = bindType(syntax.underlying());
        if (!underlying.isValueType()) {
            return underlying;
        }
        NamedType nullable = scope.types().nullable(underlying);
        checkArgument(nullable, 0, syntax.span());
        return nullable;
    }

    private TypeSymbol bindTuple(TypeSyntax.Tuple syntax) {
        List<TypeSymbol> types = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (TypeSyntax.TupleElement element : syntax.elements()) {
            types.add(bindType(element.type()));
            if (element.name() != null) {
                checkTupleName(element.name(), names);
            }
            names.add(element.name() == null ? null : element.name().text());
        }
        return types.contains(PseudoType.ERROR)
                ? PseudoType.ERROR
                : scope.types().tuple(types, names);
    }

    private void checkTupleName(Identifier name, List<String> earlier) {
        String text = name.text();
        if (RESERVED_TUPLE_NAMES.contains(text)) {
            diagnostics.report(DeclarationProblem.TUPLE_NAME_RESERVED, name.span(), name);
        } else if (isItemName(text) && !text.equals("Item" + (earlier.size() + 1))) {
            diagnostics.report(
                    DeclarationProblem.TUPLE_NAME_MISPLACED, name.span(), name, text.substring("Item".length()));
        } else if (earlier.contains(text)) {
            diagnostics.report(DeclarationProblem.TUPLE_NAME_REPEATED, name.span(), name);
        }
    }

    private static boolean isItemName(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return end < name.length() && name.substring(0, end).equals("Item") && name.charAt(end) != '0';
    }

    private TypeSymbol error(Problem problem, Span span, Object... arguments) {
        diagnostics.report(problem, span, arguments);
        return PseudoType.ERROR;
    }
}
