package varsharp.lowering;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.IdentityHashMap;
import varsharp.bound.Body;
import varsharp.compiler.Compilation;
import varsharp.nodes.Calls;
import varsharp.nodes.Casts;
import varsharp.nodes.Frames;
import varsharp.nodes.FunctionRoot;
import varsharp.nodes.Host;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Function;
import varsharp.runtime.Kind;
import varsharp.runtime.Linker;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;

/** Finds or makes the function for each closed method. */
final class Functions implements Linker {
    final Program program;
    final Host host;
    final ModeRules rules;
    private final Compilation compilation;
    private final IdentityHashMap<MethodSymbol, Function> functions = new IdentityHashMap<>();
    private final IdentityHashMap<MethodSymbol, Function> adapters = new IdentityHashMap<>();
    private final IdentityHashMap<MethodSymbol, Instantiation> instantiations = new IdentityHashMap<>();
    private final IdentityHashMap<MethodSymbol, Usage> usages = new IdentityHashMap<>();

    Functions(Program program, Host host, Compilation compilation) {
        this.program = program;
        this.host = host;
        this.rules = ModeRules.of(program.mode());
        this.compilation = compilation;
    }

    @Override
    public Function function(MethodSymbol named) {
        MethodSymbol method = named.erased();
        Function function = functions.get(method);
        if (function == null) {
            function = program.code().define(method, () -> lower(method));
            functions.put(method, function);
        }
        return function;
    }

    private RootNode lower(MethodSymbol method) {
        Instantiation instantiation = instantiate(method);
        return instantiation != null
                ? FunctionLowering.lower(instantiation)
                : glue(call(method, arguments(method, receiver(method), 1), false));
    }

    /** Null for a method whose code is not C#. */
    Instantiation instantiate(MethodSymbol method) {
        if (method.isExtern() || method.kind() == MethodKind.DELEGATE_INVOKE) {
            return null;
        }
        Instantiation known = instantiations.get(method);
        if (known != null) {
            return known;
        }
        Body body = compilation.body(method.definition());
        if (body == null) {
            throw new IllegalStateException(method + " has no body");
        }
        Usage usage = usages.get(method.definition());
        if (usage == null) {
            usage = new Usage(body, program.mode().minimalClosures());
            usages.put(method.definition(), usage);
        }
        Instantiation made = new Instantiation(this, method, body, usage, method.typeMap(), null);
        instantiations.put(method, made);
        return made;
    }

    @Override
    public Function implementation(RuntimeType type, MethodSymbol method) {
        MethodSymbol found = program.types().table().findImplementation(type.symbol(), method);
        if (found == null) {
            throw new IllegalStateException(type + " does not implement " + method);
        }
        if (found.isAbstract() && type.machine() != null) {
            return type.machine().moveNext();
        }
        return found.isStatic() || found.containingType().isValueType() ? adapter(found) : function(found);
    }

    /** Takes argument 0 as a box that holds the receiver or, for a static method, as the first parameter. */
    Function adapter(MethodSymbol method) {
        Function adapter = adapters.get(method);
        if (adapter == null) {
            adapter = program.code().define(method, () -> lowerAdapter(method));
            adapters.put(method, adapter);
        }
        return adapter;
    }

    private RootNode lowerAdapter(MethodSymbol method) {
        if (method.isStatic()) {
            return glue(call(method, arguments(method, Nodes.nothing(), 0), false));
        }
        ValueNode content =
                new Casts.Unbox(program.types().of(method.containingType()), new Frames.Argument(Kind.OBJECT, 0));
        return glue(call(method, arguments(method, content, 1), false));
    }

    private ValueNode receiver(MethodSymbol method) {
        return new Frames.Argument(
                method.isStatic()
                        ? Kind.OBJECT
                        : program.types().of(method.containingType()).kind(),
                0);
    }

    private ValueNode[] arguments(MethodSymbol method, ValueNode receiver, int first) {
        ValueNode[] arguments = new ValueNode[method.parameters().size() + 1];
        arguments[0] = receiver;
        for (ParameterSymbol parameter : method.parameters()) {
            Kind kind = parameter.isRef()
                    ? Kind.OBJECT
                    : program.types().of(parameter.type()).kind();
            arguments[parameter.ordinal() + 1] = new Frames.Argument(kind, first + parameter.ordinal());
        }
        return arguments;
    }

    RootNode glue(ValueNode result) {
        return new FunctionRoot(program, host, null, null, 0, Nodes.noStep(), result);
    }

    /** How the result of a closed method is carried. */
    Kind resultKind(MethodSymbol method) {
        return method.returnRefKind() == RefKind.NONE
                ? program.types().of(method.returnType()).kind()
                : Kind.OBJECT;
    }

    /** Calls exactly this closed method; argument 0 is the receiver, or null. */
    ValueNode call(MethodSymbol method, ValueNode[] arguments, boolean checksReceiver) {
        return call(method, arguments, checksReceiver, this::call);
    }

    /** An extern that only picks another method reaches that one through {@code onward}. */
    ValueNode call(MethodSymbol method, ValueNode[] arguments, boolean checksReceiver, Externs.Caller onward) {
        Kind kind = resultKind(method);
        if (method.kind() == MethodKind.DELEGATE_INVOKE) {
            return rules.invokeDelegate(kind, arguments);
        }
        if (method.isExtern()) {
            return new Externs(this, onward).call(method, arguments, checksReceiver);
        }
        return new Calls.Direct(kind, function(method), arguments, checksReceiver);
    }
}
