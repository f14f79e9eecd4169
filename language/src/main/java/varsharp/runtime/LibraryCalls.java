package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;

/** Calls C# from Java: the library's methods and constructors, and delegates. */
public final class LibraryCalls {
    private final RuntimeTypes types;
    private final Code code;
    private final Allocations allocations;
    private final Observer observer;

    LibraryCalls(RuntimeTypes types, Code code, Allocations allocations, Observer observer) {
        this.types = types;
        this.code = code;
        this.allocations = allocations;
        this.observer = observer;
    }

    /** Calls a static method of the library, chosen by its name and number of parameters. */
    @TruffleBoundary
    public Object call(String typeName, String methodName, Object... arguments) {
        MethodSymbol method =
                types.lock().ask(() -> types.table().library(typeName).method(methodName, arguments.length));
        return code.function(method).call(withReceiver(null, arguments));
    }

    @TruffleBoundary
    public Object invoke(DelegateObject delegate, Object... arguments) {
        return invokeEach(delegate, withReceiver(null, arguments));
    }

    /** Calls each part and gives the last result. Argument 0 is left for the target. */
    @TruffleBoundary
    public Object invokeEach(DelegateObject delegate, Object[] arguments) {
        Object result = null;
        for (DelegateObject part : delegate.invocationList()) {
            Object[] own = delegate.ownArguments(arguments);
            own[0] = part.target();
            observer.invoke(part);
            result = part.function().call(own);
        }
        return result;
    }

    /** Makes an object of a library class, with the constructor whose parameters take these references. */
    @TruffleBoundary
    public Object construct(String typeName, Object... arguments) {
        RuntimeType type = types.library(typeName);
        Function constructor = type.ask(symbol -> constructor((NamedType) symbol, arguments));
        Object made = allocations.announce(type.layout().allocate());
        constructor.call(withReceiver(made, arguments));
        return made;
    }

    private Function constructor(NamedType type, Object[] arguments) {
        for (MethodSymbol candidate : type.constructors()) {
            boolean fits = candidate.parameters().size() == arguments.length;
            for (int i = 0; fits && i < arguments.length; i++) {
                fits = types.typeOf(arguments[i])
                        .isSubtypeOf(types.of(candidate.parameters().get(i).type()));
            }
            if (fits) {
                return code.function(candidate);
            }
        }
        throw new IllegalArgumentException("no fitting constructor in " + type);
    }

    private static Object[] withReceiver(Object receiver, Object[] arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = receiver;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return all;
    }
}
