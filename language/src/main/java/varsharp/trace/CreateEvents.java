package varsharp.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.api.Variable;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Symbol;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.ShownVariable;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Values;
import varsharp.trace.model.VariableMaker;

/** Gives the variables of shown containers their ids, and reports that they begin. */
final class CreateEvents {
    private static final int ELEMENTS_DRAWN = 1000;

    private final Clock clock;
    private final Window window;
    private final Values values;
    private final VariableMaker maker;
    private final int mostElements;

    CreateEvents(Clock clock, Window window, TraceSetup setup) {
        this.clock = clock;
        this.window = window;
        this.values = setup.vocabulary().values();
        this.maker = setup.vocabulary().variables();
        this.mostElements =
                setup.detail() == TraceSetup.Detail.CONTENTS ? ELEMENTS_DRAWN : ShownVariables.LONGEST_SHORT_ARRAY;
    }

    /** Creates the variables of all the records of a scope, in order of declaration. */
    void scope(Slots[] records) {
        List<SlotKey> declared = new ArrayList<>();
        for (Slots record : records) {
            HeapNode node = TracedHeap.peek(record);
            if (node.plan.variables.length > 0) {
                node.shown.variables = new ShownVariable[record.size()];
            }
            for (int slot : node.plan.variables) {
                if (!node.isWaiting(slot)) {
                    declared.add(new SlotKey(record, slot));
                }
            }
        }
        declared.sort(Comparator.comparingInt(CreateEvents::position));
        for (SlotKey variable : declared) {
            variable(TracedHeap.peek(variable.container()), variable.slot());
        }
    }

    /** Creates the variables of an object, an array, a box or a set of statics. */
    void container(HeapNode node) {
        Container container = node.container;
        if (ShownVariables.isLongArray(container)) {
            node.shown.variables = new ShownVariable[] {longArray(node)};
        } else if (container instanceof ArrayObject
                || (container instanceof Box && VariableMaker.hasFields(container.slot(0)))) {
            node.shown.variables = new ShownVariable[container.size()];
            for (int i = 0; i < container.size(); i++) {
                variable(node, i);
            }
        } else if (node.plan.variables.length > 0) {
            node.shown.variables = new ShownVariable[container.size()];
            for (int slot : node.plan.variables) {
                variable(node, slot);
            }
        }
    }

    void variable(HeapNode node, int index) {
        Slot slot = node.container.slot(index);
        boolean assigned = !slot.startsUnassigned() || slot.isAlias();
        node.shown.variables[index] = create(node.container, index, maker.of(node, node.shown.holder, index), assigned);
    }

    private static int position(SlotKey variable) {
        Symbol symbol = variable.description().symbol();
        return symbol instanceof ParameterSymbol parameter
                ? Integer.MIN_VALUE / 2 + parameter.ordinal()
                : symbol.span().start();
    }

    private ShownVariable longArray(HeapNode node) {
        Container array = node.container;
        int same = sameAtStart(array);
        List<Value> first = new ArrayList<>();
        for (int i = 0; i < (same == array.size() ? 1 : Math.min(array.size(), mostElements)); i++) {
            first.add(values.of(array.get(i), array.slot(0).type()));
        }
        boolean differsLater = same >= first.size() && same < array.size();
        boolean uniform = !differsLater && first.stream().allMatch(first.getFirst()::equals);
        Variable all = maker.elements(node, node.shown.holder);
        window.add(new Event.Create(clock.now(), all, first.getFirst(), null, uniform ? List.of() : first));
        return new ShownVariable(all, true);
    }

    /** How many elements equal the first, as far as a picture must know. Structs never do, and are told by their text. */
    private int sameAtStart(Container array) {
        Object first = array.get(0);
        int end = mostElements == ELEMENTS_DRAWN ? array.size() : mostElements;
        for (int i = 1; i < end; i++) {
            if (first instanceof String ? first != array.get(i) : !Objects.equals(first, array.get(i))) {
                return i;
            }
        }
        return array.size();
    }

    private ShownVariable create(Container container, int index, Variable variable, boolean assigned) {
        Slot slot = container.slot(index);
        Value value = assigned && slot.category() != Category.OUT ? values.in(container, index) : Value.UNASSIGNED;
        StoragePart target = slot.isAlias() ? ShownVariables.target(container.get(index)) : null;
        window.add(new Event.Create(clock.now(), variable, value, target, List.of()));
        ShownVariable shown = new ShownVariable(variable, assigned);
        if (VariableMaker.hasFields(slot) && container.get(index) instanceof Slots struct) {
            shown.fields = new ShownVariable[struct.size()];
            for (int i = 0; i < struct.size(); i++) {
                shown.fields[i] = create(struct, i, maker.field(variable, slot, struct.slot(i)), assigned);
            }
        }
        return shown;
    }
}
