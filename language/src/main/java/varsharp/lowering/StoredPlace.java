package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.nodes.Elements;
import varsharp.nodes.Fields;
import varsharp.nodes.Refs;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;

/** A variable. Each sort says how to reach its storage, and this class derives every access from that, observed or not. */
abstract class StoredPlace implements Place {
    private final RuntimeType type;
    private final ModeRules rules;
    private final Span span;

    private StoredPlace(RuntimeType type, ModeRules rules, Span span) {
        this.type = type;
        this.rules = rules;
        this.span = span;
    }

    /** The content, unobserved; a struct is not copied. */
    abstract ValueNode content();

    /** Only for a type that is not a struct, as is {@link #ref}. */
    abstract StepNode store(ValueNode value);

    abstract ValueNode ref(boolean writable);

    final Span span() {
        return span;
    }

    RuntimeType covariantElement() {
        return null;
    }

    @Override
    public final RuntimeType type() {
        return type;
    }

    @Override
    public final ValueNode read() {
        return rules.read(this);
    }

    @Override
    public final StepNode write(ValueNode value) {
        return rules.write(this, value);
    }

    @Override
    public final ValueNode address(boolean writable) {
        return type.isStruct() ? content() : ref(writable);
    }

    /** A local or temporary to which no ref is taken, or one that is a struct. */
    static final class InStorage extends StoredPlace {
        private final Storage storage;

        /** A struct here may be an alias of one of the program's variables, so its accesses are observed. */
        InStorage(RuntimeType type, Storage storage, ModeRules rules, Span span) {
            super(type, type.isStruct() ? rules : PlainRules.INSTANCE, span);
            this.storage = storage;
        }

        @Override
        ValueNode content() {
            return storage.get();
        }

        @Override
        StepNode store(ValueNode value) {
            return storage.set(value);
        }

        @Override
        ValueNode ref(boolean writable) {
            throw new IllegalStateException("a ref is taken to a " + type() + " that has no cell");
        }
    }

    /** A field, a static, a captured variable, or any local of an observed program. */
    static final class InSlot extends StoredPlace {
        private final Supplier<ValueNode> holder;
        private final Slot slot;
        private final Place container;

        /** The container is the struct variable that this is a field of, or null. */
        InSlot(Supplier<ValueNode> holder, Slot slot, Place container, ModeRules rules, Span span) {
            super(slot.type(), rules, span);
            this.holder = holder;
            this.slot = slot;
            this.container = container;
        }

        @Override
        ValueNode content() {
            return new Fields.Read(holder.get(), slot);
        }

        @Override
        StepNode store(ValueNode value) {
            return new Fields.Write(holder.get(), slot, value);
        }

        @Override
        ValueNode ref(boolean writable) {
            return new Fields.Address(holder.get(), slot);
        }

        @Override
        public ValueNode via() {
            return container == null ? Nodes.nothing() : container.via();
        }
    }

    /** An array element. */
    static final class InArray extends StoredPlace {
        private final Supplier<ValueNode> array;
        private final List<Supplier<ValueNode>> indices;

        InArray(
                RuntimeType element,
                Supplier<ValueNode> array,
                List<Supplier<ValueNode>> indices,
                ModeRules rules,
                Span span) {
            super(element, rules, span);
            this.array = array;
            this.indices = indices;
        }

        private Elements.Indices indices() {
            List<ValueNode> nodes = new ArrayList<>();
            for (Supplier<ValueNode> index : indices) {
                nodes.add(index.get());
            }
            return new Elements.Indices(type(), nodes);
        }

        @Override
        ValueNode content() {
            return new Elements.Read(type().kind(), array.get(), indices());
        }

        @Override
        StepNode store(ValueNode value) {
            return new Elements.Write(type(), array.get(), indices(), value);
        }

        @Override
        ValueNode ref(boolean writable) {
            return new Elements.Address(array.get(), indices(), writable ? covariantElement() : null);
        }

        @Override
        RuntimeType covariantElement() {
            return Elements.isCovariant(type()) ? type() : null;
        }
    }

    /** Whatever a ref names. */
    static final class Through extends StoredPlace {
        private final Supplier<ValueNode> ref;
        private final Supplier<ValueNode> alias;

        /** {@code alias} gives the location of the ref variable, and is null if the ref is in none. */
        Through(RuntimeType type, Supplier<ValueNode> ref, Supplier<ValueNode> alias, ModeRules rules, Span span) {
            super(type, rules, span);
            this.ref = ref;
            this.alias = alias;
        }

        @Override
        ValueNode content() {
            return type().isStruct() ? ref.get() : new Refs.Read(type(), ref.get());
        }

        @Override
        StepNode store(ValueNode value) {
            return new Refs.Write(type(), ref.get(), value);
        }

        @Override
        ValueNode ref(boolean writable) {
            return ref.get();
        }

        @Override
        public ValueNode via() {
            return alias == null ? Nodes.nothing() : alias.get();
        }
    }
}
