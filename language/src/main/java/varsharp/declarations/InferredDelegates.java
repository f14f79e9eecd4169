package varsharp.declarations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.lookup.Imports;
import varsharp.lookup.Scope;
import varsharp.symbols.CallerInfo;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Signature;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifiers;

/**
 * The delegate types that the compiler makes for functions which fit no {@code Func} or {@code Action}. There is one
 * generic definition for each shape, with a type parameter for each parameter and one for any result.
 */
final class InferredDelegates {
    private final BuildContext context;
    private final Map<List<Object>, NamedType> definitions = new HashMap<>();

    InferredDelegates(BuildContext context) {
        this.context = context;
    }

    NamedType of(Signature signature) {
        List<TypeSymbol> arguments = new ArrayList<>();
        List<Object> shape = new ArrayList<>(
                List.of(signature.returnRefKind(), signature.returnType().isVoid()));
        for (ParameterSymbol parameter : signature.parameters()) {
            arguments.add(parameter.type());
            shape.add(Arrays.asList(parameter.refKind(), parameter.isParams(), parameter.defaultValue()));
        }
        if (!signature.returnType().isVoid()) {
            arguments.add(signature.returnType());
        }
        return definitions
                .computeIfAbsent(shape, key -> define(signature, arguments.size()))
                .construct(arguments);
    }

    private NamedType define(Signature model, int arity) {
        Span span = new SourceFile(TypeTable.INFERRED_DELEGATE_PREFIX, "", true).span(0, 0);
        List<varsharp.syntax.TypeParameter> parameters = new ArrayList<>();
        for (int i = 1; i <= arity; i++) {
            parameters.add(new varsharp.syntax.TypeParameter(span, List.of(), null, new Identifier(span, "T" + i)));
        }
        Identifier name = new Identifier(span, TypeTable.INFERRED_DELEGATE_PREFIX + definitions.size());
        Member syntax =
                new Member.Delegate(span, List.of(), Modifiers.NONE, null, name, parameters, List.of(), List.of());
        Scope outer = Scope.of(Imports.ofFile(context.environment(), List.of(), false));
        NamedType type = SourceType.define(context, List.of(new TypePart(syntax, outer)), null);
        context.setInferredSignature(type, signature(type, model));
        return type;
    }

    /** The signature of a definition's {@code Invoke}. */
    private static Signature signature(NamedType definition, Signature model) {
        List<TypeSymbol> types = definition.typeArguments();
        List<ParameterSymbol> parameters = new ArrayList<>();
        for (ParameterSymbol parameter : model.parameters()) {
            int index = parameter.ordinal();
            String name = model.parameters().size() == 1 ? "arg" : "arg" + (index + 1);
            ParameterSymbol.Options options = new ParameterSymbol.Options(
                    parameter.isParams(),
                    parameter.isOptional() ? parameter::defaultValue : null,
                    CallerInfo.NONE,
                    null,
                    false,
                    parameter.isScoped(),
                    parameter.isRefReadOnly(),
                    parameter.isUnscoped(),
                    List.of());
            parameters.add(new ParameterSymbol(
                    name, types.get(index), parameter.refKind(), index, definition.span(), options));
        }
        TypeSymbol result = model.returnType().isVoid() ? model.returnType() : types.getLast();
        return new Signature(model.returnRefKind(), result, List.copyOf(parameters));
    }
}
