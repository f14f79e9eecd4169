package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.lookup.Scope;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.Constant;
import varsharp.symbols.Lazy;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;
import varsharp.syntax.TypeSyntax;

/** Binds parameter lists and return types. */
public final class SignatureBinder {
    private final TypeBinder types;
    private final ConstantEvaluator defaults;

    public SignatureBinder(TypeBinder types, ConstantEvaluator defaults) {
        this.types = types;
        this.defaults = defaults;
    }

    public Signature bind(Span name, TypeSyntax returnType, List<Parameter> parameters) {
        TypeSymbol result = returnType == null
                ? types.scope().types().voidType()
                : types.reportingAt(name).bindReturnType(returnType);
        List<ParameterSymbol> symbols = new ArrayList<>(parameters.size());
        for (Parameter parameter : parameters) {
            symbols.add(bind(parameter, symbols.size()));
        }
        return new Signature(Scope.refKindOf(returnType), result, List.copyOf(symbols));
    }

    private ParameterSymbol bind(Parameter syntax, int ordinal) {
        Identifier name = syntax.name();
        TypeSymbol type = types.reportingAt(name.span()).bindType(syntax.type());
        RefKind refKind = Scope.refKindOf(syntax.modifiers());
        boolean isParams = syntax.modifiers().has(Modifier.PARAMS) && CollectionTypes.elementOf(type) != null;
        Supplier<Constant> defaultValue = syntax.defaultValue() == null
                ? null
                : new LazyConstant(
                        defaults,
                        ConstantEvaluator.Kind.PARAMETER_DEFAULT,
                        name,
                        syntax.defaultValue(),
                        Lazy.of(type),
                        types);
        ParameterSymbol.Options options = new ParameterSymbol.Options(
                isParams,
                defaultValue,
                Attributes.callerInfo(syntax.attributes()),
                Attributes.quotedParameter(syntax.attributes()),
                Attributes.has(syntax.attributes(), Attributes.ENUMERATOR_CANCELLATION),
                syntax.modifiers().has(Modifier.SCOPED),
                syntax.modifiers().has(Modifier.READONLY),
                Attributes.has(syntax.attributes(), Attributes.UNSCOPED_REF),
                Attributes.handlerArguments(syntax.attributes()));
        return new ParameterSymbol(name.text(), type, refKind, ordinal, name.span(), options);
    }
}
