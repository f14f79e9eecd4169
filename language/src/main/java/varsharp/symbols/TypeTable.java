package varsharp.symbols;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One compilation's way to the library's types, and to the types that are made from others. */
public final class TypeTable {
    /** How many elements a {@code ValueTuple} holds before the rest go into a nested one. */
    public static final int TUPLE_WIDTH = 7;

    /** Ends a walk through the fields of a struct that holds ever larger constructions of itself. */
    public static final int MAX_LAYOUT_TYPES = 1000;

    public static final String ANONYMOUS_PREFIX = "<>f__AnonymousType";
    public static final String INFERRED_DELEGATE_PREFIX = "<>f__AnonymousDelegate";
    static final String VALUE_TUPLE = "System.ValueTuple";

    private final Provider provider;
    private final Edition edition;
    private final Map<SpecialType, NamedType> specialTypes = new EnumMap<>(SpecialType.class);
    private final Map<TypeSymbol, Map<Integer, ArrayType>> arrays = new HashMap<>();

    /** Where definitions come from. */
    public interface Provider {
        /** The library's top-level type of that name, public or not, or null. */
        NamedType libraryType(String qualifiedName, int arity);

        /** The class behind anonymous objects with these properties; it has a type parameter for each. */
        NamedType anonymousType(List<String> propertyNames);

        /** A delegate type with this signature that no program declares. */
        NamedType inferredDelegate(Signature signature);
    }

    public TypeTable(Provider provider, Edition edition) {
        this.provider = provider;
        this.edition = edition;
    }

    public Edition edition() {
        return edition;
    }

    /** The definition of a top-level library type, such as {@code ("System.Collections.Generic.List", 1)}, or null. */
    public NamedType find(String qualifiedName, int arity) {
        return provider.libraryType(qualifiedName, arity);
    }

    /** Like {@link #find}, for a type that the library must have. */
    public NamedType library(String qualifiedName, int arity) {
        NamedType type = find(qualifiedName, arity);
        if (type == null) {
            throw new IllegalStateException("the library lacks " + qualifiedName + " of arity " + arity);
        }
        return type;
    }

    public NamedType library(String qualifiedName) {
        return library(qualifiedName, 0);
    }

    /** A generic library type with these type arguments. */
    public NamedType generic(String qualifiedName, TypeSymbol... arguments) {
        return library(qualifiedName, arguments.length).construct(List.of(arguments));
    }

    public NamedType special(SpecialType special) {
        NamedType type = specialTypes.get(special);
        if (type == null) {
            type = library("System." + special.typeName(), special.arity());
            specialTypes.put(special, type);
        }
        return type;
    }

    public NamedType objectType() {
        return special(SpecialType.OBJECT);
    }

    public NamedType stringType() {
        return special(SpecialType.STRING);
    }

    public NamedType boolType() {
        return special(SpecialType.BOOL);
    }

    public NamedType intType() {
        return special(SpecialType.INT);
    }

    public NamedType voidType() {
        return special(SpecialType.VOID);
    }

    public ArrayType array(TypeSymbol element) {
        return array(element, 1);
    }

    public ArrayType array(TypeSymbol element, int rank) {
        return arrays.computeIfAbsent(element, key -> new HashMap<>())
                .computeIfAbsent(rank, key -> new ArrayType(this, element, rank));
    }

    public NamedType nullable(TypeSymbol underlying) {
        return special(SpecialType.NULLABLE).construct(List.of(underlying));
    }

    /** A tuple of any positive length without element names; see {@link NamedType#withTupleNames}. */
    public NamedType tuple(List<? extends TypeSymbol> elements) {
        if (elements.size() <= TUPLE_WIDTH) {
            return library(VALUE_TUPLE, elements.size()).construct(elements);
        }
        List<TypeSymbol> arguments = new ArrayList<>(elements.subList(0, TUPLE_WIDTH));
        arguments.add(tuple(elements.subList(TUPLE_WIDTH, elements.size())));
        return library(VALUE_TUPLE, arguments.size()).construct(arguments);
    }

    public NamedType tuple(List<? extends TypeSymbol> elements, List<String> names) {
        return tuple(elements).withTupleNames(names);
    }

    /** An anonymous type. It has get-only auto-properties, and one constructor that takes them in order. */
    public NamedType anonymous(List<String> names, List<? extends TypeSymbol> types) {
        return provider.anonymousType(List.copyOf(names)).construct(types);
    }

    /** The natural type of a function: the {@code Func} or {@code Action} that fits, or else one made for it. */
    public NamedType delegateFor(Signature signature) {
        TypeSymbol result = signature.returnType();
        boolean isPlain = signature.returnRefKind() == RefKind.NONE;
        List<TypeSymbol> arguments = new ArrayList<>();
        for (ParameterSymbol parameter : signature.parameters()) {
            isPlain &= !parameter.isRef() && !parameter.isOptional() && !parameter.isParams() && !parameter.isScoped();
            arguments.add(parameter.type());
        }
        if (!result.isVoid()) {
            arguments.add(result);
        }
        NamedType standard = isPlain ? find(result.isVoid() ? "System.Action" : "System.Func", arguments.size()) : null;
        return standard == null ? provider.inferredDelegate(signature) : standard.construct(arguments);
    }

    /**
     * The method that runs when {@code method} is called on an object whose run-time type is {@code type}, or null if
     * there is none. For a generic interface of an array, that is a static method which takes the array first.
     */
    public MethodSymbol findImplementation(TypeSymbol type, MethodSymbol method) {
        return Implementations.find(this, type.erased(), method.erased());
    }
}
