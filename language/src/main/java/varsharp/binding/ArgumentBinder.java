package varsharp.binding;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.resolution.Overload;
import varsharp.source.Span;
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
final class ArgumentBinder extends Topic {
    ArgumentBinder(Binder binder) {
        super(binder);
    }

    List<WrittenArgument> bind(List<varsharp.syntax.Argument> syntax) {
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
            TypeSymbol type = binder.locals.declaredType(declaration.type());
            return binder.locals.declarationExpression(value.span(), type, declaration.designation());
        }
        if (refKind == RefKind.OUT && binder.names.isUndeclared(value, "_")) {
            return binder.locals.declarationExpression(value.span(), null, new Designation.Discard(value.span()));
        }
        return Term.of(binder.variables.alias(value, refKind, null));
    }

    /** Converts the arguments, gathers those of a {@code params} array, and adds the defaults. */
    List<Argument> fit(Span span, Overload.Chosen<? extends MemberSymbol> chosen, List<WrittenArgument> written) {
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
            TypeSymbol element = ((ArrayType) parameters.getLast().type()).elementType();
            Argument array = new Argument(gathering, RefKind.NONE, binder.arrays.of(span, element, gathered));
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
            case MEMBER_NAME -> binder.member == null ? null : stringLiteral(span, callerName());
        };
        if (supplied != null) {
            return convert(supplied, type);
        }
        Constant constant = parameter.defaultValue();
        return constant == null || constant.value() == null
                ? binder.constants.zero(span, type)
                : Nodes.retype(new Expr.Literal(span, type.stripNullable(), constant), type);
    }

    private String callerName() {
        MemberSymbol caller = binder.member.associated() == null ? binder.member : binder.member.associated();
        return switch (caller.name()) {
            case PropertySymbol.INDEXER_NAME -> "Item";
            case MethodSymbol.FINALIZER_NAME -> "Finalize";
            default -> caller.name();
        };
    }

    /** Stands for a call that failed. Its out arguments count as assigned, so that one mistake gives one error. */
    Expr abandon(Span span, Expr receiver, List<WrittenArgument> arguments) {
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
                parts.add(Nodes.assign(span, target, Nodes.invalid(span)));
            }
        }
        return new Expr.Invalid(span, PseudoType.ERROR, parts);
    }
}
