package varsharp.trace;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.stream.IntStream;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.display.Outline;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Values;

/** Describes what a function returns. */
final class ReturnedValues {
    private final Program program;
    private final Values values;
    private final IdentityHashMap<MethodSymbol, Optional<RuntimeType>> types = new IdentityHashMap<>();

    ReturnedValues(Program program, Values values) {
        this.program = program;
        this.values = values;
    }

    /** Where an async method has left its result: in the object that runs it, which its activation holds. May be null. */
    static SlotKey ofTask(TracedThread.Call call) {
        boolean hasResult = call.function().returnType() instanceof NamedType task
                && task.arity() == 1
                && task.name().endsWith("Task");
        HeapNode machine = hasResult ? machine(call) : null;
        return machine == null ? null : new SlotKey(machine.container, machine.plan.outline.slot(Outline.Part.ITEM));
    }

    /** The object that runs an iterator or async method, or null for any other function. */
    static HeapNode machine(TracedThread.Call call) {
        Container activation = call.activation.container;
        for (int i = 0; i < activation.size(); i++) {
            if (activation.get(i) instanceof Slots object
                    && object.type() != null
                    && object.type().machine() != null
                    && IntStream.range(0, object.size()).anyMatch(slot -> object.get(slot) == activation)) {
                return TracedHeap.peek(object);
            }
        }
        return null;
    }

    /** A nested function's symbol does not know its type arguments, but the slots of its variables do. May be null. */
    static RuntimeType typeFromParameters(MethodSymbol function, Slots[] scope) {
        for (int r = 0; function.isNested() && r < scope.length; r++) {
            for (int i = 0; i < scope[r].size(); i++) {
                if (scope[r].slot(i).symbol() instanceof VariableSymbol variable
                        && variable.type() == function.returnType()) {
                    return scope[r].slot(i).type();
                }
            }
        }
        return null;
    }

    /** Null if the function gives no value to its caller, or one whose type is not known here. */
    Value of(TracedThread.Call call, Object result) {
        MethodSymbol function = call.function();
        if (function.isAsync()) {
            SlotKey stored = ofTask(call);
            return stored == null ? null : values.in(stored.container(), stored.slot());
        }
        StoragePart target = function.returnRefKind() == RefKind.NONE ? null : ShownVariables.target(result);
        if (target != null) {
            return Value.plain("ref " + target.path());
        }
        if (result instanceof Container || result instanceof String || result instanceof Location) {
            return values.of(result, null);
        }
        RuntimeType type = types.computeIfAbsent(function, this::resultType).orElse(call.resultType);
        return type == null ? null : values.of(result, type);
    }

    private Optional<RuntimeType> resultType(MethodSymbol function) {
        return program.lock().ask(() -> {
            TypeSymbol type = function.returnType();
            // An iterator gave its caller an object before its body ran.
            boolean resumable = type.name().startsWith("IEnumera");
            return resumable || type.isVoid() || type.isOpen()
                    ? Optional.empty()
                    : Optional.of(program.types().of(type));
        });
    }
}
