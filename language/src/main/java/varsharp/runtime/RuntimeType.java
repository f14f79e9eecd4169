package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import varsharp.numbers.DecimalValue;
import varsharp.symbols.ArrayType;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** A closed type while the program runs. There is one for each type, so they are compared by identity. */
public final class RuntimeType {
    private final RuntimeTypes types;
    private final TypeSymbol symbol;
    private final SpecialType special;
    private final Kind kind;
    private final boolean valueType;
    private final boolean struct;
    private final boolean enumeration;
    private final RuntimeType element;
    private final Map<RuntimeType, Boolean> supertypes = new ConcurrentHashMap<>();
    private final MethodTable methods = new MethodTable();

    @CompilationFinal
    private Layout layout;

    private Slot content;
    private StaticsLayout statics;
    private Machine machine;

    /**
     * What sets apart the class that is made for an iterator or async method.
     *
     * @param arguments where an instance keeps the arguments of the call that made it
     */
    public record Machine(
            String name, MethodSymbol method, Function constructor, Function moveNext, List<Slot> arguments) {}

    RuntimeType(RuntimeTypes types, TypeSymbol symbol) {
        this.types = types;
        this.symbol = symbol;
        this.special = symbol.stripEnum().special();
        this.kind = Kind.of(special);
        this.valueType = symbol.isValueType();
        this.struct = symbol.isStruct() && special == SpecialType.NONE;
        this.enumeration = symbol.isEnum();
        if (symbol instanceof ArrayType array) {
            this.element = types.of(array.elementType());
        } else {
            this.element = symbol.isNullable() ? types.of(symbol.stripNullable()) : null;
        }
    }

    /** A new subclass of this library class, with more slots, for one iterator or async method. */
    public RuntimeType derive(Machine description, List<Slot> slots) {
        RuntimeType derived = new RuntimeType(types, symbol);
        derived.machine = description;
        derived.layout = types.shapes().layout(Layout.Role.OBJECT, derived, symbol, layout(), slots);
        return derived;
    }

    RuntimeTypes types() {
        return types;
    }

    /** Asks something of the symbol under the {@link SymbolLock}. */
    @TruffleBoundary
    public <T> T ask(java.util.function.Function<TypeSymbol, T> question) {
        return types.lock().ask(() -> question.apply(symbol));
    }

    /** Its facts are worked out lazily, so a running program finds them through {@link #ask}. */
    public TypeSymbol symbol() {
        return symbol;
    }

    /** For an enum, that of its underlying type. */
    public SpecialType special() {
        return special;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isValueType() {
        return valueType;
    }

    /** Whether values are objects with slots that are copied: false for simple types, enums and nullables. */
    public boolean isStruct() {
        return struct;
    }

    public boolean isEnum() {
        return enumeration;
    }

    public boolean isDecimal() {
        return special == SpecialType.DECIMAL;
    }

    public boolean isNullable() {
        return special == SpecialType.NULLABLE;
    }

    /** The element type of an array, or the underlying type of a nullable; otherwise null. */
    public RuntimeType element() {
        return element;
    }

    /** Null unless this class was made for an iterator or async method. */
    public Machine machine() {
        return machine;
    }

    MethodTable methods() {
        return methods;
    }

    /** What {@code Type.ToString()} gives. */
    @TruffleBoundary
    public String name() {
        return machine != null ? machine.name() : ask(TypeSymbol::runtimeName);
    }

    /** The type as C# spells it. */
    @TruffleBoundary
    public String displayName() {
        return machine != null ? machine.method().name() + "()" : ask(TypeSymbol::displayName);
    }

    /** The instance fields of a class or struct. */
    public Layout layout() {
        if (layout == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            settleLayout();
        }
        return layout;
    }

    /** A layout's fields are final, so a thread that finds one without the lock finds it whole. */
    private void settleLayout() {
        types.lock().ask(() -> {
            if (layout == null) {
                layout = buildLayout((NamedType) symbol);
            }
            return layout;
        });
    }

    private Layout buildLayout(NamedType named) {
        List<Slot> slots = new ArrayList<>();
        for (FieldSymbol field : named.instanceFields()) {
            RuntimeType type = types.of(field.type());
            if (named.inlineLength() == 0) {
                slots.add(Slot.field(field, type));
            }
            for (int i = 0; i < named.inlineLength(); i++) {
                slots.add(Slot.inlineElement(field, i, type));
            }
        }
        boolean inherits =
                !struct && named.baseType() != null && !named.baseType().is(SpecialType.OBJECT);
        Layout parent = inherits ? types.of(named.baseType()).layout() : null;
        return types.shapes().layout(struct ? Layout.Role.STRUCT : Layout.Role.OBJECT, this, symbol, parent, slots);
    }

    /** Describes an element of this array type, or the inside of a box of this value type. */
    Slot content() {
        if (content == null) {
            content = valueType ? Slot.content(this) : Slot.element(element);
        }
        return content;
    }

    public StaticsLayout statics() {
        return types.lock().ask(() -> {
            if (statics == null) {
                statics = new StaticsLayout(this, types.nextStaticsId());
            }
            return statics;
        });
    }

    /** All bits zero; a new value each time for a struct. */
    @TruffleBoundary
    public Object defaultValue() {
        if (struct) {
            return layout().allocate();
        }
        return isDecimal() ? DecimalValue.ZERO : kind.zero();
    }

    /** The value itself, or a copy of a struct. */
    @TruffleBoundary
    public Object copy(Object value) {
        return struct ? layout().copy(value) : value;
    }

    /** What a boxing conversion makes of a value of this type; references pass through. */
    @TruffleBoundary
    public Object box(Object value) {
        if (!valueType || value == null) {
            return value;
        }
        return isNullable() ? element.box(value) : new Box(this, copy(value));
    }

    /** Whether an object of this type is also a {@code target}, as a cast at run time sees it. */
    @TruffleBoundary
    public boolean isSubtypeOf(RuntimeType target) {
        if (target == this) {
            return true;
        }
        Boolean known = supertypes.get(target);
        if (known == null) {
            known = types.lock()
                    .ask(() -> symbol.isSubtypeOf(target.symbol) || LikeArrays.converts(symbol, target.symbol));
            supertypes.put(target, known);
        }
        return known;
    }

    @Override
    public String toString() {
        return name();
    }
}
