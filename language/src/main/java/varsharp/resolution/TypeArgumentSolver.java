package varsharp.resolution;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.resolution.Bounds.Side;
import varsharp.symbols.ArrayType;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.Variance;

/** One run of the standard's type inference: gathers bounds, then fixes type parameters in order of dependence. */
final class TypeArgumentSolver {
    private final Resolver resolver;
    private final List<TypeParameter> parameters;
    private final List<TypeSymbol> results;
    private final Map<TypeParameter, Bounds> unfixed = new LinkedHashMap<>();
    private final List<FunctionArgument> waiting = new ArrayList<>();
    private boolean usedNaturalDelegate;

    /** A lambda or method group whose result is looked at once the types of its parameters are fixed. */
    private record FunctionArgument(Operand function, NamedType delegate) {
        boolean needs(TypeParameter parameter) {
            if (function instanceof Operand.Lambda lambda && lambda.parameterTypes() != null) {
                return false;
            }
            for (ParameterSymbol input : delegate.delegateInvoke().parameters()) {
                if (input.type().mentions(parameter)) {
                    return true;
                }
            }
            return false;
        }

        boolean yields(TypeParameter parameter) {
            return delegate.delegateInvoke().returnType().mentions(parameter);
        }
    }

    TypeArgumentSolver(Resolver resolver, List<TypeParameter> parameters) {
        this.resolver = resolver;
        this.parameters = parameters;
        this.results = new ArrayList<>(parameters);
        for (TypeParameter parameter : parameters) {
            unfixed.put(parameter, new Bounds());
        }
    }

    void addArgument(Operand operand, TypeSymbol target, boolean exact) {
        if (!target.isOpen()) {
            return;
        }
        switch (operand) {
            case Operand.Lambda _, Operand.MethodGroup _ -> addFunction(operand, target);
            case Operand.Tuple tuple
            when TypeShapes.tupleTypes(target, tuple.elements().size()) != null -> {
                List<TypeSymbol> targets = TypeShapes.tupleTypes(target);
                for (int i = 0; i < targets.size(); i++) {
                    addArgument(tuple.elements().get(i), targets.get(i), exact);
                }
            }
            case Operand.Collection collection -> {
                TypeSymbol element = CollectionTypes.elementOf(target);
                for (int i = 0; element != null && i < collection.elements().size(); i++) {
                    addArgument(collection.elements().get(i), element, false);
                }
            }
            default -> infer(operand.type(), target, exact ? Side.EXACT : Side.LOWER);
        }
    }

    private void addFunction(Operand function, TypeSymbol target) {
        NamedType delegate = TypeShapes.delegateOf(target);
        if (delegate == null) {
            if (target instanceof TypeParameter parameter && unfixed.containsKey(parameter)) {
                unfixed.get(parameter).addFunction(function);
            }
            return;
        }
        waiting.add(new FunctionArgument(function, delegate));
        List<ParameterSymbol> inputs = delegate.delegateInvoke().parameters();
        if (function instanceof Operand.Lambda lambda && lambda.parameterTypes() != null) {
            for (int i = 0; i < Math.min(inputs.size(), lambda.parameterTypes().size()); i++) {
                infer(lambda.parameterTypes().get(i), inputs.get(i).type(), Side.EXACT);
            }
        }
    }

    boolean usedNaturalDelegate() {
        return usedNaturalDelegate;
    }

    /** The type arguments, or null if inference fails. */
    List<TypeSymbol> solve() {
        while (!unfixed.isEmpty()) {
            inferFromReadyFunctions();
            List<TypeParameter> next = fixable(false);
            if (next.isEmpty()) {
                next = fixable(true);
            }
            if (next.isEmpty()) {
                return null;
            }
            for (TypeParameter parameter : next) {
                usedNaturalDelegate |= unfixed.get(parameter).hasOnlyFunctions();
                TypeSymbol type = unfixed.remove(parameter).fix(resolver);
                if (type == null) {
                    return null;
                }
                results.set(parameters.indexOf(parameter), type);
            }
        }
        return results;
    }

    /** Those with bounds that wait for no other; or, to break a cycle, those with bounds for which another waits. */
    private List<TypeParameter> fixable(boolean breakingCycle) {
        List<TypeParameter> found = new ArrayList<>();
        for (Map.Entry<TypeParameter, Bounds> entry : unfixed.entrySet()) {
            boolean waits = false;
            boolean awaited = false;
            for (FunctionArgument argument : waiting) {
                waits |= argument.yields(entry.getKey());
                awaited |= argument.needs(entry.getKey());
            }
            if (!entry.getValue().isEmpty() && (breakingCycle ? awaited : !waits)) {
                found.add(entry.getKey());
            }
        }
        return found;
    }

    private void inferFromReadyFunctions() {
        for (Iterator<FunctionArgument> each = waiting.iterator(); each.hasNext(); ) {
            FunctionArgument argument = each.next();
            boolean needsUnfixed = false;
            boolean yieldsUnfixed = false;
            for (TypeParameter parameter : unfixed.keySet()) {
                needsUnfixed |= argument.needs(parameter);
                yieldsUnfixed |= argument.yields(parameter);
            }
            if (!needsUnfixed || !yieldsUnfixed) {
                each.remove();
            }
            if (!needsUnfixed && yieldsUnfixed) {
                inferFromResult(argument);
            }
        }
    }

    private void inferFromResult(FunctionArgument argument) {
        TypeSymbol target = argument.delegate().delegateInvoke().returnType();
        MethodSymbol invoke =
                TypeMap.of(parameters, results).substitute(argument.delegate()).delegateInvoke();
        if (argument.function() instanceof Operand.Lambda lambda) {
            inferFromLambda(lambda, invoke, target);
        } else if (resolver.overloads().forParameters((Operand.MethodGroup) argument.function(), invoke, method -> true)
                instanceof Overload.Chosen<MethodSymbol> chosen) {
            infer(chosen.member().returnType(), target, Side.LOWER);
        }
    }

    private void inferFromLambda(Operand.Lambda lambda, MethodSymbol invoke, TypeSymbol target) {
        if (lambda.refKinds() != null
                && lambda.refKinds().size() != invoke.parameters().size()) {
            return;
        }
        List<TypeSymbol> inputs =
                lambda.parameterTypes() != null ? lambda.parameterTypes() : TypeShapes.parameterTypes(invoke);
        TypeSymbol awaited = lambda.isAsync() ? TypeShapes.taskResult(target) : null;
        if (awaited != null) {
            infer(resolver.inference().bestCommonType(lambda.returns(inputs)), awaited, Side.EXACT);
        } else {
            infer(resolver.inference().returnType(lambda, inputs), target, Side.LOWER);
        }
    }

    /** Makes the exact, lower-bound or upper-bound inference from a known type to one that has type parameters. */
    private void infer(TypeSymbol source, TypeSymbol target, Side side) {
        if (source == null || source.isVoid() || !target.isOpen()) {
            return;
        }
        if (target instanceof TypeParameter parameter) {
            if (unfixed.containsKey(parameter)) {
                unfixed.get(parameter).add(side, source);
            }
        } else if (source.isError()) {
            unfixed.forEach((parameter, bounds) -> {
                if (target.mentions(parameter)) {
                    bounds.add(side, source);
                }
            });
        } else if (!inferElements(source, target, side)) {
            inferConstructed(source, target, side);
        }
    }

    private boolean inferElements(TypeSymbol source, TypeSymbol target, Side side) {
        TypeSymbol item = side == Side.UPPER ? null : resolver.spans().sourceElement(source, target);
        if (item != null) {
            infer(
                    item,
                    TypeShapes.spanElement(target),
                    item.isReferenceType() && SpanConversions.isReadOnlySpan(target) ? side : Side.EXACT);
            return true;
        }
        if (source.isNullable() && target.isNullable()) {
            infer(source.stripNullable(), target.stripNullable(), side);
            return true;
        }
        List<TypeSymbol> sources = side == Side.LOWER ? TypeShapes.tupleTypes(source) : null;
        List<TypeSymbol> targets = sources == null ? null : TypeShapes.tupleTypes(target, sources.size());
        for (int i = 0; targets != null && i < targets.size(); i++) {
            infer(sources.get(i), targets.get(i), side);
        }
        TypeSymbol from = arrayElement(source, target, side == Side.UPPER);
        TypeSymbol to = arrayElement(target, source, side == Side.LOWER);
        if (from != null && to != null) {
            infer(from, to, from.isReferenceType() ? side : Side.EXACT);
            return true;
        }
        return targets != null;
    }

    /** The element type of an array, or, where allowed, of an interface that the other type implements as an array. */
    private static TypeSymbol arrayElement(TypeSymbol type, TypeSymbol other, boolean allowsInterface) {
        int otherRank = other instanceof ArrayType array ? array.rank() : 1;
        if (type instanceof ArrayType array) {
            return array.rank() == otherRank ? array.elementType() : null;
        }
        return allowsInterface && other instanceof ArrayType ? TypeShapes.arrayInterfaceElement(type) : null;
    }

    private void inferConstructed(TypeSymbol source, TypeSymbol target, Side side) {
        NamedType from = side == Side.LOWER ? asConstructionOf(source, target) : named(source);
        NamedType to = side == Side.UPPER ? asConstructionOf(target, source) : named(target);
        if (from == null || to == null || from.definition() != to.definition()) {
            return;
        }
        List<TypeSymbol> declared = from.definition().allTypeArguments();
        for (int i = 0; i < declared.size(); i++) {
            TypeSymbol argument = from.allTypeArguments().get(i);
            Variance variance = ((TypeParameter) declared.get(i)).variance();
            Side inner = variance == Variance.INVARIANT || !argument.isReferenceType()
                    ? Side.EXACT
                    : variance == Variance.OUT ? side : side.opposite();
            infer(argument, to.allTypeArguments().get(i), inner);
        }
    }

    private static NamedType named(TypeSymbol type) {
        return type instanceof NamedType named ? named : null;
    }

    /** The one construction of the model's definition that the type is, derives from or implements; or null. */
    private static NamedType asConstructionOf(TypeSymbol type, TypeSymbol model) {
        if (!(model instanceof NamedType generic)) {
            return null;
        }
        for (TypeSymbol level = type; level != null; level = level.baseType()) {
            if (level instanceof NamedType named && named.definition() == generic.definition()) {
                return named;
            }
        }
        NamedType found = null;
        for (NamedType implemented : generic.isInterface() ? type.interfacesLike(generic) : List.<NamedType>of()) {
            if (implemented.definition() == generic.definition()) {
                if (found != null && !found.isSameAs(implemented)) {
                    return null;
                }
                found = implemented;
            }
        }
        return found;
    }
}
