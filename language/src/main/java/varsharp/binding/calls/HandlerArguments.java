package varsharp.binding.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.HandlerSource;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.bound.Expr;
import varsharp.diagnostics.RefProblem;
import varsharp.resolution.Overload;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;

/** Gives an interpolated string handler the receiver and the arguments that its parameter asks for, each evaluated once. */
public final class HandlerArguments extends ExpressionTopic {
    public HandlerArguments(BindingContext context, Operands operands) {
        super(context, operands);
    }

    /** {@code use} makes the call from its receiver and its arguments. */
    public Expr around(
            Expr receiver,
            Overload.Chosen<? extends MemberSymbol> chosen,
            List<WrittenArgument> arguments,
            BiFunction<Expr, List<WrittenArgument>, Expr> use) {
        int last = arguments.size() - 1;
        while (last >= 0 && sourceAt(last, chosen, arguments) == null) {
            last--;
        }
        if (last < 0) {
            return use.apply(receiver, arguments);
        }
        int end = last;
        List<WrittenArgument> kept = new ArrayList<>(arguments);
        return receiver == null
                ? keep(0, end, null, chosen, kept, use)
                : let(receiver, true, self -> keep(0, end, self, chosen, kept, use));
    }

    private static ParameterSymbol parameterAt(int index, Overload.Chosen<? extends MemberSymbol> chosen) {
        return chosen.member().parameters().get(chosen.parameterIndexes().get(index));
    }

    private static HandlerSource sourceAt(
            int index, Overload.Chosen<? extends MemberSymbol> chosen, List<WrittenArgument> arguments) {
        return arguments.get(index).value() instanceof Term.Pending pending
                        && pending.finish() instanceof HandlerSource source
                        && HandlerSource.isHandler(parameterAt(index, chosen).type())
                        && !parameterAt(index, chosen).handlerArguments().isEmpty()
                ? source
                : null;
    }

    private Expr keep(
            int index,
            int last,
            Expr receiver,
            Overload.Chosen<? extends MemberSymbol> chosen,
            List<WrittenArgument> arguments,
            BiFunction<Expr, List<WrittenArgument>, Expr> use) {
        if (index > last) {
            return use.apply(receiver, arguments);
        }
        WrittenArgument argument = arguments.get(index);
        ParameterSymbol parameter = parameterAt(index, chosen);
        HandlerSource source = sourceAt(index, chosen, arguments);
        Expr value = source == null
                ? convert(argument.value(), chosen.argumentTypes().get(index))
                : handler(source, index, receiver, chosen, arguments);
        boolean isAlias = source == null && parameter.isRef();
        Function<Expr, Expr> rest = held -> {
            arguments.set(index, new WrittenArgument(argument.name(), argument.refKind(), Term.of(held)));
            return keep(index + 1, last, receiver, chosen, arguments, use);
        };
        if (index == last || value instanceof Expr.Discard || (isAlias && value instanceof Expr.Variable)) {
            return rest.apply(value);
        }
        if (!isAlias) {
            return let(value, rest);
        }
        LocalSymbol alias = new LocalSymbol(
                "<temporary>",
                value.type(),
                parameter.refKind() == RefKind.IN ? RefKind.IN : RefKind.REF,
                LocalKind.TEMPORARY,
                value.span(),
                function().method());
        Expr result = rest.apply(BoundNodes.read(alias, value.span()));
        return new Expr.Let(result.span(), result.type(), alias, value, true, result);
    }

    private Expr handler(
            HandlerSource source,
            int index,
            Expr receiver,
            Overload.Chosen<? extends MemberSymbol> chosen,
            List<WrittenArgument> arguments) {
        ParameterSymbol parameter = parameterAt(index, chosen);
        List<WrittenArgument> given = new ArrayList<>();
        for (String name : parameter.handlerArguments()) {
            int at = 0;
            while (at < arguments.size() && !parameterAt(at, chosen).name().equals(name)) {
                at++;
            }
            if (name.isEmpty() && receiver != null) {
                given.add(WrittenArgument.of(receiver));
            } else if (at < index) {
                given.add(new WrittenArgument(
                        null,
                        parameterAt(at, chosen).refKind(),
                        arguments.get(at).value()));
            } else {
                boolean isLater = at < arguments.size();
                report(
                        isLater ? RefProblem.HANDLER_ARGUMENT_TOO_LATE : RefProblem.HANDLER_ARGUMENT_OMITTED,
                        arguments.get(isLater ? at : index).value().span(),
                        name);
                return abandon(
                        arguments.get(index).value().span(),
                        arguments.get(index).value());
            }
        }
        return source.toHandler((NamedType) parameter.type(), given);
    }
}
