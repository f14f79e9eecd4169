package varsharp.resolution;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Infers type arguments, common types and the types of functions. */
public final class Inference {
    private final Resolver resolver;
    private final TypeTable types;

    private final boolean keepsDefaults;

    /** With {@code keepsDefaults}, as from C# 12, default values and {@code params} are part of a method group's type. */
    Inference(Resolver resolver, TypeTable types, boolean keepsDefaults) {
        this.keepsDefaults = keepsDefaults;
        this.resolver = resolver;
        this.types = types;
    }

    /** The one type among those of the operands to which all the others convert, or null. */
    public TypeSymbol bestCommonType(List<Operand> operands) {
        Bounds bounds = new Bounds();
        for (Operand operand : operands) {
            if (operand.type() != null) {
                bounds.add(Bounds.Side.LOWER, operand.type());
            } else {
                bounds.addFunction(operand);
            }
        }
        return bounds.fix(resolver);
    }

    /** What a lambda returns given its parameters' types: a task if it is async, void for nothing, null if unknown. */
    public TypeSymbol returnType(Operand.Lambda lambda, List<TypeSymbol> parameterTypes) {
        List<Operand> returned = lambda.returns(parameterTypes);
        TypeSymbol type = returned.isEmpty() ? types.voidType() : bestCommonType(returned);
        if (type == null || type.isError() || !lambda.isAsync()) {
            return type;
        }
        String task = "System.Threading.Tasks.Task";
        return type.isVoid() ? types.library(task) : types.generic(task, type);
    }

    /** The delegate type of a group whose nearest usable methods all have one signature, or null. */
    public TypeSymbol naturalType(Operand.MethodGroup group) {
        Set<TypeSymbol> found = naturalTypes(group.methods(), group.typeArguments(), null);
        if (found.isEmpty() && group.receiver() != null) {
            found = nearestTypes(group.extensions().get(), group.typeArguments(), group.receiver());
        }
        if (found.isEmpty() && group.statics() != null) {
            found = nearestTypes(
                    group.statics().shapes(),
                    group.typeArguments(),
                    group.statics().type());
        }
        return found.size() == 1 ? found.iterator().next() : null;
    }

    private Set<TypeSymbol> nearestTypes(
            List<List<MethodSymbol>> scopes, List<TypeSymbol> typeArguments, TypeSymbol receiver) {
        for (List<MethodSymbol> scope : scopes) {
            Set<TypeSymbol> found = naturalTypes(scope, typeArguments, receiver);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return Set.of();
    }

    /** The receiver is null unless the methods take it first. */
    private Set<TypeSymbol> naturalTypes(List<MethodSymbol> methods, List<TypeSymbol> written, TypeSymbol receiver) {
        Set<TypeSymbol> found = new HashSet<>();
        for (MethodSymbol generic : methods) {
            List<TypeSymbol> arguments = receiver != null && written.isEmpty()
                    ? fromReceiver(generic, generic.typeParameters(), receiver)
                    : written;
            MethodSymbol method =
                    arguments != null && generic.arity() == arguments.size() ? generic.construct(arguments) : null;
            if (method != null
                    && Overloads.meetsConstraints(method)
                    && (receiver == null || resolver.overloads().takesReceiver(method, receiver))) {
                found.add(naturalType(method, receiver == null ? 0 : 1));
            }
        }
        return found;
    }

    private TypeSymbol naturalType(MethodSymbol method, int skipped) {
        List<ParameterSymbol> parameters = new ArrayList<>();
        for (ParameterSymbol own :
                method.parameters().subList(skipped, method.parameters().size())) {
            // Our library often has an optional parameter where .NET has two overloads.
            parameters.add(
                    keepsDefaults && !method.isLibrary()
                            ? own.at(parameters.size())
                            : new ParameterSymbol(
                                    own.name(), own.type(), own.refKind(), parameters.size(), own.span()));
        }
        return types.delegateFor(new Signature(method.returnRefKind(), method.returnType(), parameters));
    }

    /** The delegate type that a lambda or method group has by itself; null for other operands. */
    TypeSymbol functionType(Operand operand) {
        if (operand instanceof Operand.Lambda lambda) {
            return lambda.naturalType();
        }
        return operand instanceof Operand.MethodGroup group ? naturalType(group) : null;
    }

    /** The type arguments of a generic method for its arguments, or null. */
    List<TypeSymbol> typeArguments(Candidate<MethodSymbol> candidate) {
        TypeArgumentSolver solver =
                new TypeArgumentSolver(resolver, candidate.member().typeParameters());
        for (int i = 0; i < candidate.arguments().size(); i++) {
            RefKind refKind = candidate.parameter(i).refKind();
            boolean exact = refKind == RefKind.REF || refKind == RefKind.OUT;
            solver.addArgument(candidate.arguments().get(i).value(), candidate.type(i), exact);
        }
        List<TypeSymbol> arguments = solver.solve();
        if (solver.usedNaturalDelegate()) {
            candidate.noteNaturalDelegate();
        }
        return arguments;
    }

    /** The first parameter's type with what the receiver alone tells of it, or null if that is not enough. */
    TypeSymbol receiverType(MethodSymbol extension, TypeSymbol receiver) {
        TypeSymbol declared = extension.parameters().getFirst().type();
        List<TypeParameter> mentioned = new ArrayList<>(extension.typeParameters());
        mentioned.removeIf(parameter -> !declared.mentions(parameter));
        List<TypeSymbol> arguments = fromReceiver(extension, mentioned, receiver);
        return arguments == null ? null : TypeMap.of(mentioned, arguments).substitute(declared);
    }

    private List<TypeSymbol> fromReceiver(MethodSymbol extension, List<TypeParameter> wanted, TypeSymbol receiver) {
        TypeArgumentSolver solver = new TypeArgumentSolver(resolver, wanted);
        solver.addArgument(
                Operand.of(receiver), extension.parameters().getFirst().type(), false);
        return solver.solve();
    }
}
