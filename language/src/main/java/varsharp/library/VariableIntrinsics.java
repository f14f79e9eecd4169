package varsharp.library;

import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.Extern;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;

/** Finds variables by their place in an array, an object or a struct, where .NET would compute an address. */
final class VariableIntrinsics {

    private VariableIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType type =
                extern.typeArguments().isEmpty() ? null : extern.typeArguments().getFirst();
        return switch (extern.name()) {
            case "FieldsOf", "Writable", "Retyped" -> Intrinsic.inline((Object variable) -> variable);
            case "SkipInit" -> Intrinsic.inline((Object variable) -> null);
            case "IsNull" -> Intrinsic.inline((Object variable) -> variable == null);
            case "HoldsExactly" ->
                Intrinsic.inline((ArrayObject array) ->
                        type.isValueType() || array.type().element() == type);
            case "HolderOf" -> Intrinsic.of((Object variable) -> holderOf(variable));
            case "IndexOf" -> Intrinsic.of((Object variable) -> indexOf(variable));
            case "ArrayOf" -> Intrinsic.inline((Object holder) -> holder instanceof ArrayObject ? holder : null);
            case "SameHolder" -> Intrinsic.of((Object first, Object second) -> isSame(first, second));
            case "AreSame" ->
                Intrinsic.of((Object first, Object second) ->
                        isSame(holderOf(first), holderOf(second)) && indexOf(first) == indexOf(second));
            case "Has" -> Intrinsic.of((Object holder, Integer index) -> has(holder, index, type));
            case "At" -> Intrinsic.of((Object holder, Integer index) -> at(holder, index, type, program));
            case "InBox" -> Intrinsic.of((Box box) -> type.isStruct() ? box.value() : null);
            case "AreCarriedAlike" ->
                Intrinsic.of(() -> areCarriedAlike(type, extern.typeArguments().getLast()));
            case "IsPlainData" -> Intrinsic.of(() -> Sizes.isPlainData(type));
            case "SizeOf" -> Intrinsic.of(() -> Sizes.of(type).size());
            case "FromBytes" -> Intrinsic.of((ArrayObject bytes) -> Sizes.fromBytes(bytes, type));
            case "ToBytes" ->
                Intrinsic.of((Object value, ArrayObject bytes) -> {
                    Sizes.toBytes(value, type, bytes);
                    return null;
                });
            default -> null;
        };
    }

    /** A struct does not know where it lies in a plain program, so it is its own holder in every mode. */
    private static Object holderOf(Object variable) {
        return switch (variable) {
            case Ref.ToElement element -> element.array;
            case Ref.Outside outside -> outside.array;
            case Ref.ToField field when isStruct(field.holder) -> field.holder;
            case Location location
            when location.container() instanceof ArrayObject || isStruct(location.container()) -> location.container();
            case null, default -> variable;
        };
    }

    private static int indexOf(Object variable) {
        return switch (holderOf(variable) == variable ? null : variable) {
            case Ref.ToElement element -> element.index;
            case Ref.Outside outside -> outside.index;
            case Ref.ToField field -> field.slot.index();
            case Location location -> location.slot();
            case null, default -> 0;
        };
    }

    private static boolean isStruct(Object holder) {
        return holder instanceof HeapObject value
                && !(holder instanceof Box)
                && value.type() != null
                && value.type().isStruct();
    }

    private static boolean isSame(Object first, Object second) {
        if (first instanceof Ref.ToField one && second instanceof Ref.ToField other) {
            return one.holder == other.holder && one.slot == other.slot;
        }
        if (first instanceof Location one && second instanceof Location other) {
            return one.container() == other.container() && one.slot() == other.slot();
        }
        return first == second;
    }

    private static boolean has(Object holder, int index, RuntimeType type) {
        if (holder instanceof ArrayObject array) {
            return index >= 0 && index < array.size();
        }
        Layout layout = isStruct(holder) ? ((HeapObject) holder).type().layout() : null;
        return layout != null
                && index >= 0
                && index < layout.size()
                && layout.slot(index).type() == type
                && !layout.slot(index).isAlias();
    }

    private static Object at(Object holder, int index, RuntimeType type, Program program) {
        if (!(holder instanceof HeapObject whole) || (type.isStruct() && whole.type() == type)) {
            return holder;
        }
        if (holder instanceof ArrayObject array && !has(array, index, type)) {
            return type.isStruct() ? null : new Ref.Outside(array, index);
        }
        if (type.isStruct()) {
            return holder instanceof Container container
                    ? container.get(index)
                    : whole.type().layout().slot(index).getObject(holder);
        }
        if (program.mode().observed()) {
            return new Location(program.execution().stores(), (Container) holder, index);
        }
        return holder instanceof ArrayObject array
                ? new Ref.ToElement(array, index)
                : new Ref.ToField(holder, whole.type().layout().slot(index));
    }

    private static boolean areCarriedAlike(RuntimeType from, RuntimeType to) {
        if (!from.isValueType() || from.kind() == Kind.OBJECT) {
            return from == to || !(from.isValueType() || to.isValueType());
        }
        boolean isSameNumber = from.ask(symbol -> symbol.stripEnum().special())
                == to.ask(symbol -> symbol.stripEnum().special());
        return isSameNumber
                || (from.kind() == to.kind()
                        && Sizes.of(from).size() >= Integer.BYTES
                        && Sizes.of(to).size() >= Integer.BYTES);
    }
}
