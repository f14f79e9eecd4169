package varsharp.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.nodes.Blocks;
import varsharp.nodes.Fields;
import varsharp.nodes.Refs;
import varsharp.nodes.StepNode;
import varsharp.nodes.Structs;
import varsharp.nodes.ValueNode;
import varsharp.nodes.VisibleVariable;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.VariableSymbol;

/**
 * Chooses where each of a function's variables lives. A plain local is a frame slot, one that is passed by reference a
 * cell, and a captured one a slot of a closure. In an observed program each scope's other locals share a record too.
 */
final class Variables {
    /** How to reach a variable from the function being lowered. */
    private interface Home {
        Place at(Span use);
    }

    private final Lowering lowering;
    private final Instantiation instantiation;
    private final Usage usage;
    private final IdentityHashMap<VariableSymbol, Home> homes = new IdentityHashMap<>();

    /** Where each ref variable keeps its ref. */
    private final IdentityHashMap<VariableSymbol, Storage> refs = new IdentityHashMap<>();

    private final IdentityHashMap<VariableSymbol, Storage> borrowed = new IdentityHashMap<>();
    private final IdentityHashMap<Closure, Storage> ownClosures = new IdentityHashMap<>();
    private Map<VariableSymbol, Storage> standIns = Map.of();
    private Storage environment;
    private VisibleVariable visible;
    private int depth;

    Variables(Lowering lowering) {
        this.lowering = lowering;
        this.instantiation = lowering.instantiation;
        this.usage = instantiation.usage;
    }

    VisibleVariable visible() {
        return visible;
    }

    Place place(VariableSymbol used, Span span) {
        VariableSymbol variable = usage.declared(used);
        Storage standIn = standIns.get(variable);
        if (standIn != null) {
            return new StoredPlace.InStorage(lowering.type(variable.type()), standIn, lowering.rules, span);
        }
        Closure closure = usage.closureOf(variable);
        if (closure != null) {
            return new StoredPlace.InSlot(
                    () -> closure(closure), slotIn(closure, variable), null, lowering.rules, span);
        }
        Home home = homes.get(variable);
        if (home == null) {
            throw new IllegalStateException("'" + variable + "' at " + span + " is in no scope");
        }
        return home.at(span);
    }

    private Slot slotIn(Closure closure, VariableSymbol variable) {
        return instantiation.layout(closure).slot(closure.variables.indexOf(variable));
    }

    /** Makes a ref variable name other storage. */
    StepNode rebind(VariableSymbol variable, ValueNode address, Span span) {
        Storage storage = refs.get(usage.declared(variable));
        if (storage instanceof Storage.InRecord record && record.slot().isAlias()) {
            return lowering.rules.store(record.holder().get(), record.slot(), address, span);
        }
        return storage.set(address);
    }

    /** Keeps the closure that a nested function receives as argument 0. Null if it uses none. */
    StepNode receiveEnvironment(ValueNode argument) {
        Usage.Unit unit = usage.unit(instantiation.body.method());
        if (unit.environment == null) {
            return null;
        }
        environment = lowering.allocator.temporary(Kind.OBJECT);
        for (VariableSymbol variable : unit.free) {
            show(variable, -1);
        }
        return environment.set(argument);
    }

    private ValueNode closure(Closure wanted) {
        Storage own = ownClosures.get(wanted);
        if (own != null) {
            return own.get();
        }
        MethodSymbol function = instantiation.body.method();
        Usage.Unit unit = usage.unit(function);
        if (lowering.program.mode().minimalClosures()) {
            Slot slot = instantiation.environmentLayout(function).slot(unit.needed.indexOf(wanted));
            return new Fields.Read(environment.get(), slot);
        }
        ValueNode reached = environment.get();
        for (Closure link = unit.environment; link != wanted; link = link.parent) {
            reached = new Fields.Read(reached, instantiation.layout(link).slot(link.variables.size()));
        }
        return reached;
    }

    /** What a lambda or local function receives as argument 0. */
    ValueNode environmentFor(MethodSymbol function) {
        Usage.Unit unit = usage.unit(function);
        if (unit.environment == null) {
            return Nodes.nothing();
        }
        if (!lowering.program.mode().minimalClosures()) {
            return closure(unit.environment);
        }
        Layout layout = instantiation.environmentLayout(function);
        Steps steps = new Steps(lowering);
        Storage record = steps.store(new Structs.Allocate(layout));
        for (int i = 0; i < layout.size(); i++) {
            steps.add(new Fields.Write(record.get(), layout.slot(i), closure(unit.needed.get(i))));
        }
        return steps.then(record.get());
    }

    /** The locations of the variables that a lambda or local function captures. */
    List<ValueNode> capturedBy(MethodSymbol function) {
        List<ValueNode> locations = new ArrayList<>();
        for (VariableSymbol variable : usage.unit(function).free) {
            Closure closure = usage.closureOf(variable);
            locations.add(new Fields.Address(closure(closure), slotIn(closure, variable)));
        }
        return locations;
    }

    /** Lowers an expression as if these variables were elsewhere. */
    ValueNode with(Map<VariableSymbol, Storage> elsewhere, Supplier<ValueNode> expression) {
        standIns = elsewhere;
        ValueNode value = expression.get();
        standIns = Map.of();
        return value;
    }

    /** Lets a temporary that is used once stand for a place, so that it needs no storage. */
    void substitute(LocalSymbol temporary, Place place) {
        homes.put(temporary, _ -> place);
    }

    /**
     * Gives a temporary, or a variable that nobody observes, its storage and its first value. Either the value or the
     * result may be null. A struct is taken over, not copied.
     */
    StepNode define(VariableSymbol variable, ValueNode value) {
        RuntimeType type = lowering.type(variable.type());
        Steps steps = new Steps(lowering);
        if (instantiation.isAlias(variable)) {
            Storage ref = hold(variable, Kind.OBJECT, value, steps);
            refs.put(variable, ref);
            homes.put(variable, use -> new StoredPlace.Through(type, ref, null, lowering.rules, use));
        } else if (usage.isAliased(variable) && !type.isStruct()) {
            Storage cell = newCell(type, value, steps);
            homes.put(variable, use -> new StoredPlace.Through(type, cell, null, lowering.rules, use));
        } else {
            ValueNode first = value == null && type.isStruct() ? Nodes.defaultValue(type) : value;
            Storage storage = hold(variable, type.kind(), first, steps);
            homes.put(variable, use -> new StoredPlace.InStorage(type, storage, lowering.rules, use));
        }
        return steps.isEmpty() ? null : steps.toStep();
    }

    private Storage hold(VariableSymbol variable, Kind kind, ValueNode value, Steps steps) {
        if (borrowed.containsKey(variable)) {
            return borrowed.get(variable);
        }
        return value == null ? lowering.allocator.temporary(kind) : steps.store(value);
    }

    /** Lets a parameter that is yet to be defined live where its argument is. */
    void borrow(VariableSymbol parameter, Storage argument) {
        borrowed.put(parameter, argument);
    }

    /** A ref to new storage that is no variable of the program's, for a type that is not a struct. */
    Storage newCell(RuntimeType type, ValueNode value, Steps steps) {
        if (!lowering.rules.usesRecords()) {
            ValueNode content = value == null ? null : steps.order(value)[0];
            Storage cell = steps.store(new Refs.NewCell(type.kind()));
            steps.add(content == null ? null : new Refs.Write(type, cell.get(), content));
            return cell;
        }
        Layout layout = lowering.program
                .types()
                .shapes()
                .layout(Layout.Role.LOCALS, instantiation.symbol, List.of(Slot.content(type)));
        Storage record = steps.store(new Structs.Allocate(layout));
        steps.add(value == null ? null : new Storage.InRecord(record, layout.slot(0), lowering.rules).set(value));
        return steps.store(new Fields.Address(record.get(), layout.slot(0)));
    }

    private void show(VariableSymbol variable, int scopeDepth) {
        Supplier<ValueNode> reader = () -> ((StoredPlace) place(variable, variable.span())).content();
        visible = new VisibleVariable(
                lowering.program, variable, lowering.type(variable.type()), scopeDepth, reader, visible);
    }

    Scope open(List<? extends VariableSymbol> declared, Span span) {
        return new Scope(declared, Map.of(), span);
    }

    /** Opens a function's outermost scope, whose parameters have these values. */
    Scope open(List<? extends VariableSymbol> declared, Map<VariableSymbol, ValueNode> arguments, Span span) {
        return new Scope(declared, arguments, span);
    }

    /** The variables that are created together on each entry into a block, and end together. */
    final class Scope {
        private final Span span;
        private final VisibleVariable visibleOutside = visible;
        private final Steps entry = new Steps(lowering);
        private final List<Storage> records = new ArrayList<>();
        private final List<Storage> held;

        private Scope(List<? extends VariableSymbol> declared, Map<VariableSymbol, ValueNode> arguments, Span span) {
            this.span = span;
            int mark = lowering.allocator.mark();
            List<VariableSymbol> recorded = new ArrayList<>();
            for (VariableSymbol variable : declared) {
                declare(variable, arguments, recorded);
            }
            if (!recorded.isEmpty()) {
                createRecord(recorded, arguments);
            }
            entry.add(lowering.rules.scopeEdge(true, records, span.first(1)));
            held = lowering.allocator.release(mark);
            depth++;
        }

        private void declare(
                VariableSymbol variable, Map<VariableSymbol, ValueNode> arguments, List<VariableSymbol> recorded) {
            if (variable instanceof LocalSymbol local && (local.isConst() || local.isTemporary())) {
                entry.add(local.isConst() ? null : define(local, null));
                return;
            }
            Closure closure = usage.closureOf(variable);
            if (closure != null) {
                if (variable == closure.variables.getFirst()) {
                    createClosure(closure, arguments);
                }
            } else if (lowering.rules.usesRecords()) {
                recorded.add(variable);
            } else {
                entry.add(define(variable, arguments.get(variable)));
            }
            show(variable, depth);
        }

        private void createClosure(Closure closure, Map<VariableSymbol, ValueNode> arguments) {
            Layout layout = instantiation.layout(closure);
            Storage record = create(layout, closure.variables, arguments);
            ownClosures.put(closure, record);
            if (closure.keepsParent && closure.parent != null) {
                entry.add(
                        new Fields.Write(record.get(), layout.slot(closure.variables.size()), closure(closure.parent)));
            }
        }

        private void createRecord(List<VariableSymbol> variables, Map<VariableSymbol, ValueNode> arguments) {
            List<Slot> slots = new ArrayList<>();
            for (VariableSymbol variable : variables) {
                slots.add(instantiation.describe(variable));
            }
            Layout layout = lowering.program.types().shapes().layout(Layout.Role.LOCALS, instantiation.symbol, slots);
            Storage record = create(layout, variables, arguments);
            for (Slot slot : slots) {
                VariableSymbol variable = variables.get(slot.index());
                if (slot.isAlias()) {
                    Storage ref = new Storage.InRecord(record, slot, lowering.rules);
                    Supplier<ValueNode> location = () -> new Fields.Address(record.get(), slot);
                    refs.put(variable, ref);
                    homes.put(
                            variable, use -> new StoredPlace.Through(slot.type(), ref, location, lowering.rules, use));
                } else {
                    homes.put(variable, use -> new StoredPlace.InSlot(record, slot, null, lowering.rules, use));
                }
            }
        }

        private Storage create(
                Layout layout, List<VariableSymbol> variables, Map<VariableSymbol, ValueNode> arguments) {
            Storage record = entry.store(new Structs.Allocate(layout));
            records.add(record);
            for (int i = 0; i < variables.size(); i++) {
                ValueNode argument = arguments.get(variables.get(i));
                entry.add(argument == null ? null : new Fields.Write(record.get(), layout.slot(i), argument));
            }
            return record;
        }

        /** Creates the variables; null if that takes nothing. Use it once. */
        StepNode entry() {
            return entry.isEmpty() ? null : entry.toStep();
        }

        /** Ends the variables; null if that takes nothing. */
        StepNode exit() {
            return held.isEmpty()
                    ? null
                    : lowering.control.block(
                            lowering.rules.scopeEdge(false, records, span.last(1)), lowering.allocator.empty(held));
        }

        /** Ends the variables however the body is left. Nothing of the scope is lowered after this. */
        StepNode endAfter(StepNode body) {
            visible = visibleOutside;
            depth--;
            StepNode exit = exit();
            return exit == null ? body : new Blocks.Scope(body, exit, lowering.rules.usesRecords());
        }

        StepNode around(StepNode body) {
            return endAfter(lowering.control.block(entry(), body));
        }
    }
}
