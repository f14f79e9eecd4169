package varsharp.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Body;
import varsharp.nodes.Registers;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Function;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** A function with types for all the type parameters in its reach, those of enclosing functions included. */
final class Instantiation {
    private record NestedKey(MethodSymbol definition, List<TypeSymbol> typeArguments) {
        // Written out because a record's generated methods are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof NestedKey key
                    && definition == key.definition
                    && typeArguments.equals(key.typeArguments);
        }

        @Override
        public int hashCode() {
            return definition.hashCode() * 31 + typeArguments.hashCode();
        }
    }

    final Functions functions;
    final MethodSymbol symbol;
    final Body body;
    final Usage usage;
    final TypeMap types;
    private final Instantiation outer;
    private final IdentityHashMap<Closure, Layout> closures = new IdentityHashMap<>();
    private final IdentityHashMap<MethodSymbol, Layout> environments = new IdentityHashMap<>();
    private final Map<NestedKey, Function> nested = new HashMap<>();
    private Function recursion;

    Instantiation(
            Functions functions, MethodSymbol symbol, Body body, Usage usage, TypeMap types, Instantiation outer) {
        GenericExpansion.check(body.method(), types);
        this.functions = functions;
        this.symbol = symbol;
        this.body = body;
        this.usage = usage;
        this.types = types;
        this.outer = outer;
    }

    RuntimeType type(TypeSymbol open) {
        return functions.program.types().of(types.substitute(open));
    }

    private Instantiation enclosing(MethodSymbol function) {
        Instantiation level = this;
        while (level.body.method() != function) {
            level = level.outer;
        }
        return level;
    }

    private Instantiation declarer(MethodSymbol nestedFunction) {
        return enclosing(usage.unit(nestedFunction).outer.body.method());
    }

    /** A lambda or local function as it is named in this function's body. */
    Function nestedFunction(MethodSymbol named) {
        List<TypeSymbol> arguments = new ArrayList<>();
        for (TypeSymbol argument : named.typeArguments()) {
            arguments.add(types.substitute(argument).erased());
        }
        return declarer(named).instantiate(named.definition(), arguments);
    }

    private Function instantiate(MethodSymbol definition, List<TypeSymbol> arguments) {
        NestedKey key = new NestedKey(definition, arguments);
        Function function = nested.get(key);
        if (function == null) {
            TypeMap inner = types.with(definition.typeParameters(), arguments);
            Instantiation made =
                    new Instantiation(functions, definition, usage.unit(definition).body, usage, inner, this);
            function = functions.program.code().define(definition, () -> FunctionLowering.lower(made));
            nested.put(key, function);
        }
        return function;
    }

    /** Calls a function that {@link #usesRegisters}. */
    ValueNode recurse(ValueNode[] arguments, boolean checksReceiver) {
        if (recursion == null) {
            recursion = functions.program.code().define(symbol, () -> FunctionLowering.lowerRecursion(this));
        }
        return Registers.call(resultKind(), argumentKinds(), recursion, arguments, checksReceiver);
    }

    /** Whether it calls itself with numbers. Other callers then reach it through an adapter that unboxes them. */
    boolean usesRegisters() {
        if (!usage.unit(body.method()).callsItself
                || !functions.program.mode().inlines()
                || suspends()
                || symbol.isVirtual()) {
            return false;
        }
        List<Kind> kinds = argumentKinds();
        return kinds.size() <= GuestThread.REGISTERS
                && (resultKind() != Kind.OBJECT || Collections.frequency(kinds, Kind.OBJECT) < kinds.size());
    }

    /** For argument 0 and each parameter. */
    List<Kind> argumentKinds() {
        MethodSymbol method = body.method();
        List<Kind> kinds = new ArrayList<>();
        kinds.add(
                method.thisParameter() == null
                        ? Kind.OBJECT
                        : type(method.containingType()).kind());
        for (ParameterSymbol parameter : method.parameters()) {
            kinds.add(parameter.isRef() ? Kind.OBJECT : type(parameter.type()).kind());
        }
        return kinds;
    }

    Kind resultKind() {
        MethodSymbol method = body.method();
        return method.returnRefKind() == RefKind.NONE
                ? type(method.returnType()).kind()
                : Kind.OBJECT;
    }

    /** A closure's variables in order, and then the link to its parent if it keeps one. */
    Layout layout(Closure closure) {
        Instantiation owner = enclosing(closure.owner);
        Layout layout = owner.closures.get(closure);
        if (layout == null) {
            List<Slot> slots = new ArrayList<>();
            for (VariableSymbol variable : closure.variables) {
                slots.add(owner.describe(variable));
            }
            if (closure.keepsParent) {
                slots.add(Slot.internal("parent", Kind.OBJECT));
            }
            layout = functions.program.types().shapes().layout(Layout.Role.CLOSURE, owner.symbol, slots);
            owner.closures.put(closure, layout);
        }
        return layout;
    }

    /** With minimal closures, the record through which a function holds just the closures that it needs. */
    Layout environmentLayout(MethodSymbol function) {
        Instantiation owner = declarer(function);
        Layout layout = owner.environments.get(function.definition());
        if (layout == null) {
            List<Slot> slots = new ArrayList<>();
            for (Closure closure : usage.unit(function).needed) {
                slots.add(Slot.internal(closure.variables.getFirst().name(), Kind.OBJECT));
            }
            layout = functions.program.types().shapes().layout(Layout.Role.CLOSURE, function, slots);
            owner.environments.put(function.definition(), layout);
        }
        return layout;
    }

    Slot describe(VariableSymbol variable) {
        boolean hidden =
                symbol.isLibrary() || isHelper() || (variable instanceof LocalSymbol local && local.isTemporary());
        return Slot.variable(variable, type(variable.type()), isAlias(variable), hidden);
    }

    /** The {@code this} of a simple type is its value, and an iterator or async method has a copy of its struct. */
    boolean isAlias(VariableSymbol variable) {
        if (variable instanceof ParameterSymbol parameter && parameter.isThis()) {
            return type(variable.type()).isStruct() && !suspends();
        }
        return variable.isRef();
    }

    /** Whether this is a lambda that the binder made up. */
    boolean isHelper() {
        return symbol.isNested() && symbol.isSynthesized();
    }

    boolean suspends() {
        return body.isIterator() || body.method().isAsync();
    }
}
