package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.numbers.DecimalValue;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Symbol;

/** The slots of one sort of object, and how to make and copy one. Its loops unroll when it is a constant. */
public final class Layout {
    /** What the objects of a layout are. */
    public enum Role {
        OBJECT,
        STRUCT,
        STATICS,
        /** The variables of one entry into a scope that no function captures. */
        LOCALS,
        CLOSURE,
        /** One call's open scopes and temporaries. */
        ACTIVATION
    }

    /** The name of an activation's slot for a number inside an expression, which is dead once its statement is over. */
    public static final String OPERAND = "<operand>";

    private final Role role;
    private final RuntimeType type;
    private final Symbol subject;
    private final Shapes.Shape shape;

    @CompilationFinal(dimensions = 1)
    private final Slot[] slots;

    /** Those for which Java's zero is not enough. */
    @CompilationFinal(dimensions = 1)
    private final Slot[] structsAndDecimals;

    private final Object[] zeroes;
    private Slot[] operands;

    Layout(Role role, RuntimeType type, Symbol subject, Slot[] slots, Shapes.Shape shape) {
        this.role = role;
        this.type = type;
        this.subject = subject;
        this.slots = slots;
        this.shape = shape;
        this.zeroes = new Object[slots.length];
        List<Slot> initialized = new ArrayList<>();
        for (int i = 0; i < slots.length; i++) {
            Slot slot = slots[i];
            zeroes[i] = slot.kind().zero();
            if (slot.struct() != null || (slot.type() != null && slot.type().isDecimal() && !slot.isAlias())) {
                initialized.add(slot);
            }
        }
        this.structsAndDecimals = initialized.toArray(new Slot[0]);
    }

    public Role role() {
        return role;
    }

    /** The type of an object or struct; otherwise null. */
    public RuntimeType type() {
        return type;
    }

    /** The type whose fields or statics these are, or the function that a scope or activation belongs to. */
    public Symbol subject() {
        return subject;
    }

    public int size() {
        return slots.length;
    }

    public Slot slot(int index) {
        return slots[index];
    }

    /** The slot of a field, inherited or not. */
    public Slot slot(FieldSymbol field) {
        for (int i = slots.length - 1; i >= 0; i--) {
            if (slots[i].symbol() instanceof FieldSymbol own && own.definition() == field.definition()) {
                return slots[i];
            }
        }
        throw new IllegalArgumentException(field + " is not stored in " + subject);
    }

    Slot[] operands() {
        if (operands == null) {
            operands = Arrays.stream(slots)
                    .filter(slot -> slot.name().equals(OPERAND))
                    .toArray(Slot[]::new);
        }
        return operands;
    }

    Shapes.Shape shape() {
        return shape;
    }

    /** A new object with every slot at its default value. */
    @ExplodeLoop
    public Object allocate() {
        Object made = allocateBlank();
        for (Slot slot : structsAndDecimals) {
            slot.set(made, slot.struct() != null ? slot.struct().allocate() : DecimalValue.ZERO);
        }
        return made;
    }

    private Object allocateBlank() {
        return shape != null ? shape.factory().create(type) : new Slots(this, Arrays.copyOf(zeroes, slots.length));
    }

    /** A new object with the same content, nested structs copied too. */
    @ExplodeLoop
    public Object copy(Object original) {
        Object made = allocateBlank();
        for (Slot slot : slots) {
            if (slot.struct() != null) {
                slot.set(made, slot.struct().copy(slot.getObject(original)));
            } else {
                slot.copy(original, made);
            }
        }
        return made;
    }

    /** Assigns a struct in place, unobserved, so that refs to its fields stay good. */
    @ExplodeLoop
    public void copyInto(Object from, Object to) {
        for (Slot slot : slots) {
            if (slot.struct() != null) {
                slot.struct().copyInto(slot.getObject(from), slot.getObject(to));
            } else {
                slot.copy(from, to);
            }
        }
    }
}
