package varsharp.binding.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.WrittenArgument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
import varsharp.resolution.Overload;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.OperatorNames;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;

/** The instance operators for compound assignment, {@code ++} and {@code --}, which change a variable's value in place. */
public final class InPlaceOperators extends ExpressionTopic {
    private final CallBinder callBinder;

    public InPlaceOperators(BindingContext context, Operands operands, CallBinder callBinder) {
        super(context, operands);
        this.callBinder = callBinder;
    }

    /**
     * Null if no such operator applies. The type's own comes before any static operator, and an extension after.
     *
     * @param right empty for a step
     */
    Expr bind(
            Span span,
            String symbol,
            Expr target,
            List<WrittenArgument> right,
            BooleanSupplier hasStaticOperator,
            boolean resultIsUsed) {
        if (outerScope().isLibrary() || !isVariable(target) || WrittenArgument.anyIsError(right)) {
            return null;
        }
        String name = OperatorNames.inPlace(symbol, false);
        Overload<MethodSymbol> result = own(name, target.type(), right);
        if (result == null || result instanceof Overload.Failed) {
            List<List<MethodSymbol>> scopes = outerScope().extensionMethods(name);
            result = scopes.isEmpty() || hasStaticOperator.getAsBoolean()
                    ? null
                    : resolver()
                            .overloads()
                            .extensions(scopes, List.of(), WrittenArgument.forResolution(withReceiver(target, right)));
        }
        if (result instanceof Overload.Ambiguous<MethodSymbol> both) {
            return error(BindingProblem.AMBIGUOUS_CALL, span, both.member(), both.other());
        }
        if (!(result instanceof Overload.Chosen<MethodSymbol> chosen)) {
            return null;
        }
        if (!resultIsUsed) {
            return call(span, chosen, target, right);
        }
        Expr changed = let(
                target,
                true,
                kept -> new Expr.Sequence(span, kept.type(), List.of(call(span, chosen, kept, right)), kept));
        return new Expr.Convert(span, changed.type(), changed, false);
    }

    /** A property is read and written back, which only a static operator's result allows. */
    private static boolean isVariable(Expr target) {
        return target instanceof Expr.Let let
                ? isVariable(let.body())
                : !target.type().isError()
                        && !(target instanceof Expr.Property use
                                && use.property().refKind() == RefKind.NONE);
    }

    private Overload<MethodSymbol> own(String name, TypeSymbol type, List<WrittenArgument> right) {
        if (type instanceof NamedType named && named.isLibrary()) {
            return null;
        }
        Lookup lookup = outerScope().lookupMember(type, name, 0, true, type);
        return lookup.isMethodGroup() ? callBinder.resolve(lookup.methods(), List.of(), right) : null;
    }

    private static List<WrittenArgument> withReceiver(Expr receiver, List<WrittenArgument> right) {
        List<WrittenArgument> all = new ArrayList<>(right);
        all.addFirst(WrittenArgument.of(receiver));
        return all;
    }

    private Expr call(Span span, Overload.Chosen<MethodSymbol> regular, Expr target, List<WrittenArgument> right) {
        MethodSymbol method = inContext(regular.member().leastOverridden());
        Overload.Chosen<MethodSymbol> chosen =
                new Overload.Chosen<>(method, false, regular.parameterIndexes(), regular.argumentTypes());
        return method.isStatic()
                ? callBinder.call(span, null, chosen, withReceiver(target, right), false)
                : callBinder.call(span, target, chosen, right, false);
    }
}
