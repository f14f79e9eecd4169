package varsharp.library;

import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.Accessibility;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;

/** Calls whose types are known only while the program runs: {@code DynamicInvoke}, and built expression trees. */
final class LateCallIntrinsics {
    private LateCallIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "ParametersOf" ->
                Intrinsic.of((RuntimeType type) -> Results.array(program, result, parameterTypes(program, type)));
            case "ReturnedBy" ->
                TypeIntrinsics.related(program, type -> invoke(type).returnType());
            case "HasPlainConstructor" -> TypeIntrinsics.fact(LateCallIntrinsics::hasPlainConstructor);
            case "Call" -> Intrinsic.of((DelegateObject target, ArrayObject boxed) -> call(program, target, boxed));
            case "CallWith" ->
                Intrinsic.of((String name, ArrayObject types, Object argument) ->
                        callGeneric(program, name, types, argument));
            default -> null;
        };
    }

    private static MethodSymbol invoke(TypeSymbol delegate) {
        return ((NamedType) delegate).delegateInvoke();
    }

    private static boolean hasPlainConstructor(TypeSymbol type) {
        return type instanceof NamedType named
                && named.constructors().stream()
                        .anyMatch(each -> each.parameters().isEmpty() && each.accessibility() == Accessibility.PUBLIC);
    }

    private static List<Object> parameterTypes(Program program, RuntimeType delegate) {
        List<Object> types = new ArrayList<>();
        for (ParameterSymbol parameter : delegate.ask(symbol -> invoke(symbol).parameters())) {
            if (parameter.refKind() != RefKind.NONE) {
                throw program.execution()
                        .exceptions()
                        .raise("System.NotSupportedException", "varsharp does not support late calls with refs.");
            }
            RuntimeType type = program.types().of(delegate.ask(_ -> parameter.type()));
            types.add(program.execution().identities().typeObject(type));
        }
        return types;
    }

    private static Object call(Program program, DelegateObject target, ArrayObject boxed) {
        MethodSymbol invoke = target.type().ask(LateCallIntrinsics::invoke);
        Object[] arguments = new Object[boxed.size()];
        for (int i = 0; i < arguments.length; i++) {
            int index = i;
            boolean unboxes =
                    target.type().ask(_ -> invoke.parameters().get(index).type().isValueType());
            arguments[i] =
                    unboxes && boxed.get(i) instanceof Box box ? box.type().copy(box.value()) : boxed.get(i);
        }
        Object result = program.execution().library().invoke(target, arguments);
        TypeSymbol returned = target.type().ask(_ -> invoke.returnType());
        return returned.isVoid()
                ? null
                : program.execution().allocations().box(program.types().of(returned), result);
    }

    /** Calls the method of {@code LateCalls} with that name and with as many type parameters as there are handles. */
    private static Object callGeneric(Program program, String name, ArrayObject handles, Object argument) {
        List<TypeSymbol> typeArguments = new ArrayList<>();
        for (int i = 0; i < handles.size(); i++) {
            typeArguments.add(((RuntimeType) handles.get(i)).symbol());
        }
        MethodSymbol method = program.types()
                .library("System.LateCalls")
                .ask(owner -> ((NamedType) owner)
                        .methods(name).stream()
                                .filter(candidate -> candidate.arity() == typeArguments.size())
                                .findFirst()
                                .orElseThrow()
                                .construct(typeArguments));
        return program.code().function(method).call(null, argument);
    }
}
