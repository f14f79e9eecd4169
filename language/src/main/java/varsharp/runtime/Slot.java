package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.staticobject.StaticProperty;
import varsharp.api.Category;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.VariableSymbol;

/** The one description of a stored variable, and the way to its content in any object of its {@link Layout}. */
public final class Slot {
    private final String name;
    private final Category category;
    private final RuntimeType type;
    private final Symbol symbol;
    private final boolean hidden;
    private final boolean alias;
    private final Kind kind;
    private final Layout struct;

    @CompilationFinal
    private int index;

    /** Null in an observed program. */
    @CompilationFinal
    private StaticProperty property;

    private Slot(
            String name, Category category, RuntimeType type, Symbol symbol, boolean hidden, boolean alias, Kind kind) {
        this.name = name;
        this.category = category;
        this.type = type;
        this.symbol = symbol;
        this.hidden = hidden;
        this.alias = alias;
        this.kind = kind;
        this.struct = type != null && type.isStruct() && !alias ? type.layout() : null;
    }

    static Slot field(FieldSymbol field, RuntimeType type) {
        Category category = field.isStatic() ? Category.STATIC : Category.INSTANCE;
        boolean hidden = field.isLibrary()
                && !field.containingType().isTuple()
                && !field.containingType().isAnonymous();
        boolean alias = field.refKind() != RefKind.NONE;
        return new Slot(field.name(), category, type, field, hidden, alias, alias ? Kind.OBJECT : type.kind());
    }

    /** One element of an inline array, whose declared field is the first. */
    static Slot inlineElement(FieldSymbol field, int index, RuntimeType type) {
        return new Slot(
                "[" + index + "]", Category.ELEMENT, type, index == 0 ? field : null, false, false, type.kind());
    }

    static Slot element(RuntimeType type) {
        return new Slot("[]", Category.ELEMENT, type, null, false, false, type.kind());
    }

    /** A local or parameter. */
    public static Slot variable(VariableSymbol variable, RuntimeType type, boolean alias, boolean hidden) {
        Kind kind = alias ? Kind.OBJECT : type.kind();
        return new Slot(variable.name(), categoryOf(variable), type, variable, hidden, alias, kind);
    }

    /** Hidden storage that owns a value of the type, such as the inside of a box. */
    public static Slot content(RuntimeType type) {
        return new Slot("value", Category.INSTANCE, type, null, true, false, type.kind());
    }

    /** Hidden storage for the interpreter's own use. It has no type, and does not own a struct put in it. */
    public static Slot internal(String name, Kind kind) {
        return new Slot(name, Category.LOCAL, null, null, true, false, kind);
    }

    void place(int position, StaticProperty storage) {
        index = position;
        property = storage;
    }

    public String name() {
        return name;
    }

    public Category category() {
        return category;
    }

    /** For an alias, the type of what it names; null for the interpreter's own slots. */
    public RuntimeType type() {
        return type;
    }

    /** The field, local or parameter; null for elements and the interpreter's own slots. */
    public Symbol symbol() {
        return symbol;
    }

    /** Whether this belongs to the library, the compiler or the interpreter. */
    public boolean isHidden() {
        return hidden;
    }

    /** Whether the content is a {@link Location} or another variable's struct, and not a value. */
    public boolean isAlias() {
        return alias;
    }

    public boolean isVolatile() {
        return symbol instanceof FieldSymbol field && field.isVolatile();
    }

    /** Whether the language gives this variable no value until it is assigned; the storage is zeroed all the same. */
    public boolean startsUnassigned() {
        return symbol instanceof LocalSymbol;
    }

    public Kind kind() {
        return kind;
    }

    /** The layout of the struct that this variable owns, or null. */
    public Layout struct() {
        return struct;
    }

    public int index() {
        return index;
    }

    public boolean getBoolean(Object holder) {
        return property != null ? property.getBoolean(holder) : (boolean) values(holder)[index];
    }

    public int getInt(Object holder) {
        return property != null ? property.getInt(holder) : (int) values(holder)[index];
    }

    public long getLong(Object holder) {
        return property != null ? property.getLong(holder) : (long) values(holder)[index];
    }

    public float getFloat(Object holder) {
        return property != null ? property.getFloat(holder) : (float) values(holder)[index];
    }

    public double getDouble(Object holder) {
        return property != null ? property.getDouble(holder) : (double) values(holder)[index];
    }

    public Object getObject(Object holder) {
        return property != null ? property.getObject(holder) : values(holder)[index];
    }

    /** The content, boxed by Java if it is a primitive. */
    public Object get(Object holder) {
        if (property == null) {
            return values(holder)[index];
        }
        return switch (kind) {
            case BOOLEAN -> property.getBoolean(holder);
            case INT -> property.getInt(holder);
            case LONG -> property.getLong(holder);
            case FLOAT -> property.getFloat(holder);
            case DOUBLE -> property.getDouble(holder);
            case OBJECT -> property.getObject(holder);
        };
    }

    /** Replaces the content, unobserved; a struct is re-seated, so this is only for its first value. */
    public void set(Object holder, Object value) {
        if (property == null) {
            values(holder)[index] = value;
            if (struct != null) {
                Slots.adopt(value, (Slots) holder, index);
            }
            return;
        }
        switch (kind) {
            case BOOLEAN -> property.setBoolean(holder, (boolean) value);
            case INT -> property.setInt(holder, (int) value);
            case LONG -> property.setLong(holder, (long) value);
            case FLOAT -> property.setFloat(holder, (float) value);
            case DOUBLE -> property.setDouble(holder, (double) value);
            case OBJECT -> property.setObject(holder, value);
        }
    }

    /** The generated Java field, for writing primitives unboxed. Null in an observed program. */
    public StaticProperty property() {
        return property;
    }

    /** Copies between two holders without boxing. Not for a slot that owns a struct. */
    void copy(Object from, Object to) {
        if (property == null) {
            values(to)[index] = values(from)[index];
            return;
        }
        switch (kind) {
            case BOOLEAN -> property.setBoolean(to, property.getBoolean(from));
            case INT -> property.setInt(to, property.getInt(from));
            case LONG -> property.setLong(to, property.getLong(from));
            case FLOAT -> property.setFloat(to, property.getFloat(from));
            case DOUBLE -> property.setDouble(to, property.getDouble(from));
            case OBJECT -> property.setObject(to, property.getObject(from));
        }
    }

    private static Object[] values(Object holder) {
        return ((Slots) holder).values;
    }

    private static Category categoryOf(VariableSymbol variable) {
        if (variable instanceof LocalSymbol) {
            return Category.LOCAL;
        }
        return switch (variable.refKind()) {
            case NONE -> Category.VALUE;
            case REF -> Category.REF;
            case OUT -> Category.OUT;
            case IN -> Category.IN;
        };
    }
}
