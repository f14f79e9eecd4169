package varsharp.binding.calls;

import java.util.EnumSet;
import java.util.Set;
import varsharp.bound.Expr;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** Refuses, before the run, the uses of {@code Unsafe} and {@code MemoryMarshal} that need real addresses. */
final class AddressLimits {
    private static final Set<String> MOVING =
            Set.of("Add", "Subtract", "ByteOffset", "CreateSpan", "CreateReadOnlySpan");

    private AddressLimits() {}

    /** What the call does that is not supported, or null. With an open type, the library finds out as it runs. */
    static String refusal(Expr.Call call) {
        MethodSymbol method = call.method();
        if (method.arity() == 0
                || !(method.containingType().isLibraryType("System.Runtime.CompilerServices.Unsafe", 0)
                        || method.containingType().isLibraryType("System.Runtime.InteropServices.MemoryMarshal", 0))
                || method.typeArguments().stream().anyMatch(TypeSymbol::isOpen)) {
            return null;
        }
        TypeSymbol type = method.typeArguments().getFirst();
        if (method.name().equals("As") && method.arity() == 2) {
            return canBeSeenAs(type, method.typeArguments().getLast())
                    ? null
                    : "seeing a '" + type + "' as a '" + method.typeArguments().getLast() + "'";
        }
        if (method.name().equals("Unbox")) {
            return hasFields(type) ? null : "a ref to the inside of a boxed '" + type + "'";
        }
        boolean isOne = method.name().startsWith("Create")
                && call.arguments().getLast().value() instanceof Expr.Literal length
                && Integer.valueOf(1).equals(length.constant().value());
        boolean moves =
                (MOVING.contains(method.name()) && !isOne) || method.name().startsWith("IsAddress");
        return moves && hasFields(type) ? "reaching the neighbours of a struct through a ref" : null;
    }

    private static boolean hasFields(TypeSymbol type) {
        return type.isStruct() && type.is(SpecialType.NONE) && !type.isNullable();
    }

    private static boolean canBeSeenAs(TypeSymbol from, TypeSymbol to) {
        Set<SpecialType> both =
                EnumSet.of(from.stripEnum().special(), to.stripEnum().special());
        return from.stripEnum().isSameAs(to.stripEnum())
                || (from.isReferenceType() && to.isReferenceType())
                || both.equals(EnumSet.of(SpecialType.INT, SpecialType.UINT))
                || both.equals(EnumSet.of(SpecialType.LONG, SpecialType.ULONG))
                || (hasFields(from)
                        && from instanceof NamedType struct
                        && !struct.isLibrary()
                        && !struct.instanceFields().isEmpty()
                        && struct.instanceFields().getFirst().type().isSameAs(to));
    }
}
