package varsharp.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A member of an extension block. Its code is in static methods of the class around the block, which have the block's
 * type parameters before their own and, unless the member is static, the receiver before their other parameters.
 */
public final class ExtensionMember {
    private final MemberHeader header;
    private final MethodSymbol shape;
    private final MethodSymbol method;
    private final MethodSymbol getter;
    private final MethodSymbol setter;
    private final Map<List<TypeSymbol>, PropertySymbol> properties = new HashMap<>();

    private ExtensionMember(
            MemberHeader header, MethodSymbol shape, MethodSymbol method, MethodSymbol getter, MethodSymbol setter) {
        this.header = header;
        this.shape = shape;
        this.method = method;
        this.getter = getter;
        this.setter = setter;
    }

    /** A method or operator has only {@code method}, and a property only one or both of its accessors. */
    public static ExtensionMember define(
            MemberHeader header, MethodSymbol shape, MethodSymbol method, MethodSymbol getter, MethodSymbol setter) {
        ExtensionMember member = new ExtensionMember(header, shape, method, getter, setter);
        for (MethodSymbol part : Arrays.asList(shape, method, getter, setter)) {
            if (part != null) {
                part.setExtensionMember(member);
            }
        }
        return member;
    }

    /** The shapes of the members that pass a test, in the same groups. Groups that become empty are left out. */
    public static List<List<MethodSymbol>> shapes(
            List<List<ExtensionMember>> scopes, Predicate<ExtensionMember> wanted) {
        List<List<MethodSymbol>> shapes = new ArrayList<>();
        for (List<ExtensionMember> scope : scopes) {
            List<MethodSymbol> group =
                    scope.stream().filter(wanted).map(ExtensionMember::shape).toList();
            if (!group.isEmpty()) {
                shapes.add(group);
            }
        }
        return shapes;
    }

    /** An operator goes by its .NET name. */
    public String name() {
        return header.name();
    }

    public boolean isStatic() {
        return header.traits().contains(Trait.STATIC);
    }

    public boolean isProperty() {
        return method == null;
    }

    /** What overload resolution sees: a method without code that takes the receiver first, even for a static member. */
    public MethodSymbol shape() {
        return shape;
    }

    /** The block's parameter. Its name is empty if it has none. */
    public ParameterSymbol receiver() {
        return shape.parameters().getFirst();
    }

    /** Null for a property. */
    public MethodSymbol method() {
        return method;
    }

    /** This property for some arguments of the block's type parameters. */
    public PropertySymbol property(List<TypeSymbol> typeArguments) {
        return properties.computeIfAbsent(typeArguments, this::construct);
    }

    private PropertySymbol construct(List<TypeSymbol> typeArguments) {
        MethodSymbol whole = shape.construct(typeArguments);
        MemberHeader asStatic = new MemberHeader(
                header.containingType(),
                name(),
                header.span(),
                header.accessibility(),
                Set.of(Trait.STATIC, Trait.EXTENSION));
        return PropertySymbol.over(
                asStatic,
                new Signature(whole.returnRefKind(), whole.returnType(), isStatic() ? List.of() : whole.parameters()),
                getter == null ? null : getter.construct(typeArguments),
                setter == null ? null : setter.construct(typeArguments));
    }
}
