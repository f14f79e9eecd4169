package varsharp.runtime;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.staticobject.DefaultStaticProperty;
import com.oracle.truffle.api.staticobject.StaticProperty;
import com.oracle.truffle.api.staticobject.StaticShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;

/** Makes layouts. Those with the same kinds of slot share a generated class, since each one costs start-up time. */
public final class Shapes {
    /** A generated class with a field for each slot that it adds to its parent. */
    record Shape(
            StaticShape<Instance.Factory> generated,
            Instance.Factory factory,
            List<StaticProperty> added,
            Map<String, Shape> extensions) {}

    private final TruffleLanguage<?> language;
    private final boolean observed;
    private final Map<String, Shape> roots = new HashMap<>();

    Shapes(TruffleLanguage<?> language, boolean observed) {
        this.language = language;
        this.observed = observed;
    }

    /** A layout for one of the runtime's own records. */
    public Layout layout(Layout.Role role, Symbol subject, List<Slot> slots) {
        return layout(role, null, subject, null, slots);
    }

    Layout layout(Layout.Role role, RuntimeType type, Symbol subject, Layout parent, List<Slot> added) {
        int inherited = parent == null ? 0 : parent.size();
        Shape shape = observed ? null : shape(inherited == 0 ? null : parent.shape(), added, isAbstract(type));
        Slot[] slots = new Slot[inherited + added.size()];
        for (int i = 0; i < inherited; i++) {
            slots[i] = parent.slot(i);
        }
        for (int i = 0; i < added.size(); i++) {
            slots[inherited + i] = added.get(i);
            added.get(i).place(inherited + i, observed ? null : shape.added().get(i));
        }
        return new Layout(role, type, subject, slots, shape);
    }

    private static boolean isAbstract(RuntimeType type) {
        return type != null && type.machine() == null && type.symbol() instanceof NamedType named && named.isAbstract();
    }

    /** A class's first subclass discards the compiled code that uses it, so those that will get one are kept apart. */
    private Shape shape(Shape parent, List<Slot> added, boolean isAbstract) {
        if (parent != null && added.isEmpty()) {
            return parent;
        }
        StringBuilder key = new StringBuilder(isAbstract ? "+" : "");
        for (Slot slot : added) {
            key.append(javaType(slot).getName()).append(',');
        }
        Map<String, Shape> known = parent == null ? roots : parent.extensions();
        Shape shape = known.get(key.toString());
        if (shape == null) {
            shape = generate(parent, added);
            known.put(key.toString(), shape);
        }
        return shape;
    }

    /** A field that is declared with the one class that it can hold spares compiled code a test at each use. */
    private static Class<?> javaType(Slot slot) {
        TypeSymbol type =
                slot.type() == null || slot.isAlias() ? null : slot.type().symbol();
        if (type instanceof ArrayType) {
            return Width.of(slot.type().element()).javaClass;
        }
        if (type != null && type.is(SpecialType.STRING)) {
            return String.class;
        }
        return type instanceof NamedType named && named.isDelegate()
                ? DelegateObject.class
                : slot.kind().javaType();
    }

    private Shape generate(Shape parent, List<Slot> added) {
        StaticShape.Builder builder = StaticShape.newBuilder(language);
        List<StaticProperty> properties = new ArrayList<>();
        for (Slot slot : added) {
            StaticProperty property = new DefaultStaticProperty("field".concat(Integer.toString(properties.size())));
            builder.property(property, javaType(slot), false);
            properties.add(property);
        }
        StaticShape<Instance.Factory> generated = parent == null
                ? builder.build(Instance.class, Instance.Factory.class)
                : builder.build(parent.generated());
        return new Shape(generated, generated.getFactory(), properties, new HashMap<>());
    }
}
