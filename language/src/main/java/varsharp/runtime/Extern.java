package varsharp.runtime;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.TypeSymbol;

/** One instantiation of an {@code extern} member of the library, for which an {@link Intrinsic} is wanted. */
public final class Extern {
    private final Program program;
    private final MethodSymbol method;

    public Extern(Program program, MethodSymbol method) {
        this.program = program;
        this.method = method;
    }

    public Program program() {
        return program;
    }

    /** Such as {@code System.String}, without arity. */
    public String typeName() {
        return method.containingType().qualifiedName();
    }

    /** Such as {@code Substring} or {@code get_Length}. */
    public String name() {
        return method.name();
    }

    /** The name with the declared parameter types, such as {@code Max(int,int)} or {@code Add(ref long,long)}. */
    public String signature() {
        List<String> parameters = new ArrayList<>();
        for (ParameterSymbol parameter : method.definition().parameters()) {
            String type = parameter.type().displayName();
            parameters.add(parameter.isRef() ? parameter.refKind().keyword() + " " + type : type);
        }
        return name() + "(" + String.join(",", parameters) + ")";
    }

    public RuntimeType owner() {
        return program.types().of(method.containingType());
    }

    /** The method's own. */
    public List<RuntimeType> typeArguments() {
        List<RuntimeType> types = new ArrayList<>();
        for (TypeSymbol argument : method.typeArguments()) {
            types.add(program.types().of(argument));
        }
        return types;
    }

    public List<RuntimeType> parameterTypes() {
        List<RuntimeType> types = new ArrayList<>();
        for (ParameterSymbol parameter : method.parameters()) {
            types.add(program.types().of(parameter.type()));
        }
        return types;
    }

    public RuntimeType returnType() {
        return program.types().of(method.returnType());
    }
}
