package varsharp.binding.calls;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.NativeConstants;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.resolution.Overload;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constant;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Syntax;

/** Binds argument lists, and fits them to the parameters of the member that was chosen. */
public final class ArgumentBinder extends ExpressionTopic {

    private final ArrayBinder arrayBinder;
    private final ConstantBinder constantBinder;
    private final LocalScopes localScopes;
    private final VariableRules variableRules;

    public ArgumentBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            ConstantBinder constantBinder,
            LocalScopes localScopes,
            VariableRules variableRules) {
        super(context, operands);
        this.arrayBinder = arrayBinder;
        this.constantBinder = constantBinder;
        this.localScopes = localScopes;
        this.variableRules = variableRules;
    }

    public List<WrittenArgument> bind(List<varsharp.syntax.Argument> syntax) {
        List<WrittenArgument> arguments = new ArrayList<>(syntax.size());
        for (var argument : syntax) {
            RefKind refKind = switch (argument.modifier()) {
                case REF -> RefKind.REF;
                case OUT -> RefKind.OUT;
                case IN -> RefKind.IN;
                case null, default -> RefKind.NONE;
            };
            arguments.add(new WrittenArgument(argument.name(), refKind, bind(argument.value(), refKind)));
        }
        return arguments;
    }

    private Term bind(Syntax value, RefKind refKind) {
        if (refKind == RefKind.NONE) {
            return operand(value);
        }
        if (refKind == RefKind.OUT && value instanceof Declaration declaration) {
            return localScopes.outVariable(declaration);
        }
        if (refKind == RefKind.OUT && isUndeclared(value, "_")) {
            return localScopes.declarationExpression(value.span(), null, new Designation.Discard(value.span()));
        }
        return Term.of(variableRules.alias(value, refKind, null));
    }

    /** Converts the arguments, gathers those of a {@code params} collection, and adds the defaults. */
    public List<Argument> fit(
            Span span, Overload.Chosen<? extends MemberSymbol> chosen, List<WrittenArgument> written) {
        List<ParameterSymbol> parameters = chosen.member().parameters();
        int gathering = chosen.expanded() ? parameters.size() - 1 : -1;
        List<Argument> arguments = new ArrayList<>(parameters.size());
        List<Expr> gathered = new ArrayList<>();
        int gatheredAt = -1;
        boolean[] given = new boolean[parameters.size()];
        for (int i = 0; i < written.size(); i++) {
            int index = chosen.parameterIndexes().get(i);
            Expr value = convert(written.get(i).value(), chosen.argumentTypes().get(i));
            given[index] = true;
            if (index == gathering) {
                gatheredAt = arguments.size();
                gathered.add(value);
            } else {
                arguments.add(new Argument(index, parameters.get(index).refKind(), value));
            }
        }
        if (chosen.expanded()) {
            ParameterSymbol rest = parameters.getLast();
            // The library never looks at which empty array it gets, so it is spared the shared one.
            Expr collection =
                    rest.type() instanceof ArrayType && chosen.member().isLibrary()
                            ? arrayBinder.of(span, rest.elementType(), gathered)
                            : operands.collection(span, gathered, rest.type());
            Argument array = new Argument(gathering, RefKind.NONE, collection);
            arguments.add(gatheredAt < 0 ? arguments.size() : gatheredAt, array);
        }
        for (int i = 0; i < given.length; i++) {
            if (!given[i] && i != gathering) {
                arguments.add(new Argument(
                        i, parameters.get(i).refKind(), omitted(span, parameters.get(i), chosen, written)));
            }
        }
        return arguments;
    }

    private Expr omitted(
            Span span,
            ParameterSymbol parameter,
            Overload.Chosen<? extends MemberSymbol> chosen,
            List<WrittenArgument> written) {
        for (int i = 0; i < written.size() && parameter.quotedParameter() != null; i++) {
            ParameterSymbol quoted =
                    chosen.member().parameters().get(chosen.parameterIndexes().get(i));
            if (quoted.name().equals(parameter.quotedParameter())) {
                return convert(stringLiteral(span, written.get(i).value().span().text()), parameter.type());
            }
        }
        return defaultValue(span, parameter);
    }

    private Expr defaultValue(Span span, ParameterSymbol parameter) {
        TypeSymbol type = parameter.type();
        Expr supplied = switch (parameter.callerInfo()) {
            case NONE -> null;
            case LINE_NUMBER -> intLiteral(span, span.line());
            case FILE_PATH -> stringLiteral(span, span.file().name());
            case MEMBER_NAME -> context.member() == null ? null : stringLiteral(span, callerName());
        };
        if (supplied != null) {
            return convert(supplied, type);
        }
        Constant constant = parameter.defaultValue();
        return constant == null || constant.value() == null
                ? constantBinder.zero(span, type)
                : BoundNodes.retype(NativeConstants.use(span, type.stripNullable(), constant), type);
    }

    private String callerName() {
        MemberSymbol caller = context.member().associated() == null
                ? context.member()
                : context.member().associated();
        if (context.member().extensionMember() != null) {
            return context.member().extensionMember().name();
        }
        return switch (caller.name()) {
            case PropertySymbol.INDEXER_NAME -> "Item";
            case MethodSymbol.FINALIZER_NAME -> "Finalize";
            default -> caller.name();
        };
    }

    /** Stands for a call that failed. Its out arguments count as assigned, so that one mistake gives one error. */
    public Expr abandon(Span span, Expr receiver, List<WrittenArgument> arguments) {
        List<Expr> parts = new ArrayList<>();
        if (receiver != null) {
            parts.add(receiver);
        }
        for (WrittenArgument argument : arguments) {
            Term value = argument.value();
            if (argument.refKind() != RefKind.OUT) {
                parts.add(convert(value, PseudoType.ERROR));
            } else {
                Expr target = value instanceof Term.Pending variable
                        ? variable.finish().apply(PseudoType.ERROR)
                        : natural(value);
                parts.add(BoundNodes.assign(span, target, BoundNodes.invalid(span)));
            }
        }
        return new Expr.Invalid(span, PseudoType.ERROR, parts);
    }
}
