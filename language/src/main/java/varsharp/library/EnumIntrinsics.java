package varsharp.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import varsharp.runtime.Box;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** {@code System.Enum}: the members of an enum type, and its values as 64 bits. */
final class EnumIntrinsics {
    private record Member(String name, long bits) {}

    private EnumIntrinsics() {}

    static Intrinsic find(Extern extern) {
        return switch (extern.name()) {
            case "BitsOf" -> Intrinsic.of((Box box) -> bits(box.type().special(), box.value()));
            case "BoxAs" ->
                Intrinsic.of((RuntimeType type, Long bits) ->
                        extern.program().execution().allocations().box(type, narrow(type.special(), bits)));
            case "NamesOf" -> eachMember(extern, Member::name);
            case "ValuesOf" -> eachMember(extern, Member::bits);
            case "UnderlyingOf" -> TypeIntrinsics.related(extern.program(), TypeSymbol::stripEnum);
            case "HasFlagsAttribute" -> TypeIntrinsics.fact(type -> ((NamedType) type).isFlags());
            default -> null;
        };
    }

    private static Intrinsic eachMember(Extern extern, Function<Member, Object> part) {
        RuntimeType arrayType = extern.returnType();
        return Intrinsic.of((RuntimeType type) -> {
            List<Object> parts = new ArrayList<>();
            for (Member member : type.ask(EnumIntrinsics::members)) {
                parts.add(part.apply(member));
            }
            return Results.array(extern.program(), arrayType, parts);
        });
    }

    private static List<Member> members(TypeSymbol type) {
        List<Member> members = new ArrayList<>();
        for (FieldSymbol field : ((NamedType) type).enumMembers()) {
            members.add(new Member(
                    field.name(),
                    bits(type.stripEnum().special(), field.constant().value())));
        }
        members.sort((a, b) -> Long.compareUnsigned(a.bits, b.bits));
        return members;
    }

    private static long bits(SpecialType type, Object value) {
        return type == SpecialType.UINT ? Integer.toUnsignedLong((int) value) : ((Number) value).longValue();
    }

    private static Object narrow(SpecialType type, long bits) {
        return switch (type) {
            case LONG, ULONG -> bits;
            case SBYTE -> (int) (byte) bits;
            case BYTE -> (int) bits & 0xFF;
            case SHORT -> (int) (short) bits;
            case CHAR, USHORT -> (int) bits & 0xFFFF;
            default -> (int) bits;
        };
    }
}
