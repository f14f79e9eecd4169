package varsharp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A simultaneous substitution of types for type parameters. Immutable. */
public final class TypeMap {
    public static final TypeMap EMPTY = new TypeMap(Map.of());

    private final Map<TypeParameter, TypeSymbol> arguments;

    private TypeMap(Map<TypeParameter, TypeSymbol> arguments) {
        this.arguments = arguments;
    }

    public static TypeMap of(List<TypeParameter> parameters, List<? extends TypeSymbol> arguments) {
        return EMPTY.with(parameters, arguments);
    }

    /** This map and further pairs, which win over it. */
    public TypeMap with(List<TypeParameter> parameters, List<? extends TypeSymbol> types) {
        if (parameters.isEmpty()) {
            return this;
        }
        Map<TypeParameter, TypeSymbol> extended = new HashMap<>(arguments);
        for (int i = 0; i < parameters.size(); i++) {
            extended.put(parameters.get(i), types.get(i));
        }
        return new TypeMap(extended);
    }

    public boolean isEmpty() {
        return arguments.isEmpty();
    }

    public TypeSymbol substitute(TypeSymbol type) {
        if (isEmpty() || !type.isOpen()) {
            return type;
        }
        return switch (type) {
            case TypeParameter parameter -> arguments.getOrDefault(parameter, parameter);
            case NamedType named -> substitute(named);
            case ArrayType array -> array.withElementType(substitute(array.elementType()));
            case PseudoType pseudo -> pseudo;
        };
    }

    public NamedType substitute(NamedType type) {
        return isEmpty() || !type.isOpen() ? type : type.withAllTypeArguments(substitute(type.allTypeArguments()));
    }

    public List<TypeSymbol> substitute(List<? extends TypeSymbol> types) {
        List<TypeSymbol> substituted = new ArrayList<>(types.size());
        for (TypeSymbol type : types) {
            substituted.add(substitute(type));
        }
        return substituted;
    }

    public FieldSymbol substitute(FieldSymbol field) {
        return field.asMemberOf(substitute(field.containingType()));
    }

    public PropertySymbol substitute(PropertySymbol property) {
        return property.asMemberOf(substitute(property.containingType()));
    }

    public EventSymbol substitute(EventSymbol event) {
        return event.asMemberOf(substitute(event.containingType()));
    }

    /** Substitutes in the containing type and the type arguments. */
    public MethodSymbol substitute(MethodSymbol method) {
        if (isEmpty()) {
            return method;
        }
        return method.asMemberOf(substitute(method.containingType()))
                .construct(substitute(method.typeArguments()))
                .through(method.dispatchType() == null ? null : substitute(method.dispatchType()));
    }

    static List<TypeSymbol> erase(List<TypeSymbol> types) {
        List<TypeSymbol> erased = new ArrayList<>(types.size());
        for (TypeSymbol type : types) {
            erased.add(type.erased());
        }
        return erased;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TypeMap map && arguments.equals(map.arguments);
    }

    @Override
    public int hashCode() {
        return arguments.hashCode();
    }
}
