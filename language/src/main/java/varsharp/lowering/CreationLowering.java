package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.Expr;
import varsharp.nodes.Calls;
import varsharp.nodes.Constants;
import varsharp.nodes.Creations;
import varsharp.nodes.Sequences;
import varsharp.nodes.Structs;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.SpecialType;

/** New objects, arrays, tuples and delegates. */
final class CreationLowering {

    private final Lowering lowering;

    CreationLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Null for an abstract class, a type without one, and a struct that declares none. */
    static MethodSymbol parameterlessConstructor(RuntimeType type) {
        return type.symbol() instanceof NamedType named && !named.isAbstract()
                ? named.method(MethodSymbol.CONSTRUCTOR_NAME, 0)
                : null;
    }

    ValueNode object(Expr.New creation) {
        RuntimeType type = lowering.typeOf(creation);
        MethodSymbol constructor = creation.constructor() == null
                ? parameterlessConstructor(type)
                : lowering.close(creation.constructor());
        if (constructor == null) {
            return Nodes.defaultValue(type);
        }
        Steps steps = new Steps(lowering);
        ValueNode[] arguments = lowering.calls.arguments(Nodes.nothing(), creation.arguments(), steps);
        if (type.isNullable()) {
            return steps.then(Nodes.wrap(arguments[1]));
        }
        if (type.special() == SpecialType.STRING) {
            return steps.then(lowering.functions.call(stringFactory(constructor), arguments, false));
        }
        if (type.isDecimal()) {
            return steps.then(
                    new Calls.Direct(type.kind(), lowering.functions.function(constructor), arguments, false));
        }
        Instantiation small = lowering.inliner.candidate(lowering, constructor);
        if (small == null) {
            return steps.then(new Calls.Construct(
                    type.layout(), lowering.functions.function(constructor), arguments, creation.span()));
        }
        Storage made = steps.store(new Structs.Allocate(type.layout()));
        arguments[0] = made.get();
        steps.add(new Sequences.Discard(lowering.inliner.inline(lowering, small, arguments, false)));
        return steps.then(made.get());
    }

    /** A string is not built in place, so each of its constructors has a static twin in the library. */
    private static MethodSymbol stringFactory(MethodSymbol constructor) {
        for (MethodSymbol factory : constructor.containingType().methods("Construct")) {
            if (Overrides.sameParameters(factory, constructor)) {
                return factory;
            }
        }
        throw new IllegalStateException("no factory for " + constructor);
    }

    ValueNode array(Expr.NewArray creation) {
        ValueNode made = newArray(creation);
        if (!creation.isProgramData() || lowering.isVersion1()) {
            return made;
        }
        List<Object> values = creation.elements().stream()
                .map(element -> ((Expr.Literal) element).constant().value())
                .toList();
        return lowering.rules.perExecution(new Creations.Kept(List.of(lowering.typeOf(creation), values), made));
    }

    private ValueNode newArray(Expr.NewArray creation) {
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(creation);
        ValueNode[] sizes = new ValueNode[creation.sizes().size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = lowering.places.index(creation.sizes().get(i));
        }
        ValueNode blank = new Creations.NewArray(type, steps.order(sizes));
        List<Expr> elements = creation.elements() == null ? List.of() : creation.elements();
        Object[] constants = constants(elements);
        if (constants != null || elements.isEmpty()) {
            return steps.then(lowering.announce(
                    constants == null ? blank : new Creations.FillArray(blank, constants), creation.span()));
        }
        Storage array = steps.store(lowering.announce(blank, creation.span()));
        for (int i = 0; i < elements.size(); i++) {
            List<Supplier<ValueNode>> index = List.of(steps.keep(Nodes.integer(i)));
            Place element = new StoredPlace.InArray(
                    type.element(),
                    array,
                    index,
                    lowering.rules,
                    elements.get(i).span());
            lowering.assignments.write(element, lowering.value(elements.get(i)), steps);
        }
        return steps.then(array.get());
    }

    /** The values of a long enough list of constants, or null. */
    private Object[] constants(List<Expr> elements) {
        if (elements.size() <= lowering.rules.mostWrittenConstants()) {
            return null;
        }
        Object[] values = new Object[elements.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(elements.get(i) instanceof Expr.Literal
                    && lowering.value(elements.get(i)) instanceof Constants.Literal literal)) {
                return null;
            }
            values[i] = literal.value();
        }
        return values;
    }

    ValueNode tuple(Expr.Tuple tuple) {
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(tuple);
        Storage made = steps.store(Nodes.defaultValue(type));
        for (int i = 0; i < tuple.elements().size(); i++) {
            Storage element = made;
            for (FieldSymbol field : ((NamedType) type.symbol()).tupleElementPath(i)) {
                Slot slot = lowering.program
                        .types()
                        .of(field.containingType())
                        .layout()
                        .slot(field);
                element = new Storage.InRecord(element, slot, lowering.rules);
            }
            steps.add(element.set(lowering.value(tuple.elements().get(i))));
        }
        return steps.then(made.get());
    }

    /** A delegate of a lambda or local function. */
    ValueNode nestedDelegate(Expr creation, MethodSymbol function) {
        ValueNode environment = lowering.variables.environmentFor(function);
        ValueNode made = new Creations.NewDelegate(
                lowering.typeOf(creation), lowering.instantiation.nestedFunction(function), environment);
        ValueNode reported =
                lowering.rules.reportDelegate(made, () -> lowering.variables.capturedBy(function), creation.span());
        // Roslyn keeps the delegate of a lambda that captures nothing.
        return environment instanceof Constants.Literal
                        && creation instanceof Expr.Lambda
                        && !isInGenericLocalFunction(function)
                ? kept(lowering.instantiation.nestedFunction(function), reported)
                : reported;
    }

    /** A static constructor runs once, so nothing is cached there. Nor was anything where v1 schedules were made. */
    private ValueNode kept(Object site, ValueNode creation) {
        return lowering.instantiation.body.method().kind() == MethodKind.STATIC_CONSTRUCTOR || lowering.isVersion1()
                ? creation
                : lowering.rules.perExecution(new Creations.Kept(site, creation));
    }

    ValueNode methodDelegate(Expr.NewDelegate creation) {
        ValueNode made = newMethodDelegate(creation);
        if (!creation.isCached()) {
            return made;
        }
        MethodSymbol method = creation.method();
        Object target = method.isNested() ? lowering.instantiation.nestedFunction(method) : lowering.close(method);
        RuntimeType owner = lowering.type(lowering.instantiation.body.method().containingType());
        return kept(List.of(owner, lowering.typeOf(creation), target), made);
    }

    private ValueNode newMethodDelegate(Expr.NewDelegate creation) {
        if (creation.method().isNested()) {
            return nestedDelegate(creation, creation.method());
        }
        ValueNode made = delegateOf(creation, lowering.typeOf(creation), lowering.close(creation.method()));
        return lowering.rules.reportDelegate(made, List::of, creation.span());
    }

    private ValueNode delegateOf(Expr.NewDelegate creation, RuntimeType type, MethodSymbol method) {
        Functions functions = lowering.functions;
        if (creation.receiver() == null) {
            return new Creations.NewDelegate(type, functions.function(method), Nodes.nothing());
        }
        ValueNode receiver = lowering.conversions.toObject(
                lowering.value(creation.receiver()), lowering.typeOf(creation.receiver()), creation.span());
        if (method.isStatic()) {
            return new Creations.NewDelegate(type, functions.adapter(method), receiver);
        }
        if (creation.viaBase()) {
            return new Creations.NewDelegate(type, functions.function(lowering.calls.inBase(method)), receiver);
        }
        return new Creations.NewMethodDelegate(type, lowering.program.code().selector(method), receiver);
    }

    /** There the compiler has no place to keep a delegate for each type argument. */
    private static boolean isInGenericLocalFunction(MethodSymbol lambda) {
        MethodSymbol outer = lambda.containingMethod();
        return outer != null && outer.isNested() && (outer.arity() > 0 || isInGenericLocalFunction(outer));
    }
}
