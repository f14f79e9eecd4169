package varsharp.lowering;

import java.util.List;
import varsharp.bound.BinaryOperator;
import varsharp.library.Intrinsics;
import varsharp.nodes.Calls;
import varsharp.nodes.Casts;
import varsharp.nodes.Events;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Extern;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Kind;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.threading.ThreadingIntrinsics;

/** Calls of {@code extern} members: those that depend on how values are carried are built here, the rest are intrinsics. */
final class Externs {
    private static final String SPECIALIZED = "System.Runtime.CompilerServices.Specialized";

    /** A way to call a closed method. */
    interface Caller {
        ValueNode call(MethodSymbol method, ValueNode[] arguments, boolean checksReceiver);
    }

    private final Caller onward;
    private final Functions functions;
    private final Program program;

    Externs(Functions functions, Caller onward) {
        this.onward = onward;
        this.functions = functions;
        this.program = functions.program;
    }

    ValueNode call(MethodSymbol method, ValueNode[] arguments, boolean checksReceiver) {
        NamedType owner = method.containingType();
        if (owner.isNullable()) {
            return nullable(method, program.types().of(owner).element(), arguments[0]);
        }
        if (owner.isLibraryType(SPECIALIZED, 0)) {
            return specialized(method, arguments);
        }
        Kind kind = functions.resultKind(method);
        return new Calls.Native(kind, intrinsic(method), arguments, !method.isStatic(), checksReceiver);
    }

    private Intrinsic intrinsic(MethodSymbol method) {
        if (method.containingType().isLibraryType(MachineLowering.RESUMABLE, 1)) {
            return Intrinsic.of((HeapObject original) ->
                    MachineLowering.restart(original, program.execution().allocations()));
        }
        Extern extern = new Extern(program, method);
        Intrinsic found = method.isLibrary() ? Intrinsics.find(extern) : null;
        if (found == null && method.isLibrary()) {
            found = ThreadingIntrinsics.find(extern);
        }
        if (found == null) {
            throw new IllegalStateException("no intrinsic for " + extern.typeName() + "." + extern.signature());
        }
        return found;
    }

    private static ValueNode nullable(MethodSymbol method, RuntimeType underlying, ValueNode receiver) {
        if (method.name().equals("get_HasValue")) {
            return Nodes.isNotNull(receiver);
        }
        return Nodes.unwrap(new Casts.OrElse(receiver, Nodes.defaultValue(underlying)), underlying);
    }

    private ValueNode specialized(MethodSymbol method, ValueNode[] arguments) {
        if (method.name().equals("get_IsObserved")) {
            return functions.rules.isObserved();
        }
        RuntimeType type = program.types().of(method.typeArguments().getFirst());
        return switch (method.name()) {
            case "IsCheapToCompare" ->
                Nodes.truth(isWord(type) && !program.mode().observed());
            case "CreateInstance" -> createInstance(type);
            case "Equal" -> equal(method, type, arguments);
            default -> byInterface(method, "System.IComparable", type, arguments);
        };
    }

    private ValueNode createInstance(RuntimeType type) {
        MethodSymbol constructor = CreationLowering.parameterlessConstructor(type);
        if (constructor == null && !type.isValueType()) {
            return Nodes.nothing();
        }
        ValueNode made = constructor == null
                ? Nodes.defaultValue(type)
                : new Calls.Construct(type.layout(), functions.function(constructor), Nodes.noArguments(), null);
        if (type.isNullable() || !type.isValueType()) {
            return made;
        }
        return functions.rules.report(Events.Report.Topic.ALLOCATION, new Casts.MakeBox(type, made), null);
    }

    /** Whether values are equal just when their bits are. */
    private static boolean isWord(RuntimeType type) {
        return type.kind() == Kind.INT || type.kind() == Kind.LONG || type.kind() == Kind.BOOLEAN;
    }

    private ValueNode equal(MethodSymbol method, RuntimeType type, ValueNode[] arguments) {
        if (isWord(type)) {
            return Tests.compare(BinaryOperator.EQUAL, false, arguments[1], arguments[2]);
        }
        return byInterface(method, "System.IEquatable", type, arguments);
    }

    /** Picks the C# method that suits the type. An enum is carried as its underlying type, so it can use that one's. */
    private ValueNode byInterface(MethodSymbol method, String interfaceName, RuntimeType type, ValueNode[] arguments) {
        TypeSymbol operand = type.symbol().stripEnum();
        String suffix = "Objects";
        if (type.isNullable()) {
            operand = operand.stripNullable();
            suffix = "Nullables";
        } else if (operand.isSubtypeOf(program.types().table().generic(interfaceName, operand))) {
            suffix = "Typed";
        }
        MethodSymbol chosen = method.containingType().method(method.name().concat(suffix), 2);
        return onward.call(chosen.construct(List.of(operand)), arguments, false);
    }
}
