package varsharp.trace.notes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.MethodSymbol;

/** Knows the lambdas that only call a method, and where each method is itself made a delegate. */
final class Forwarders {
    /** By the declarations of the lambdas and methods, which all their instantiations share. */
    private final Map<Span, Span> callees = new HashMap<>();

    private final Map<Span, List<Span>> conversions = new HashMap<>();

    Forwarders(List<Body> bodies) {
        bodies.forEach(body -> BoundChildren.walk(body, this::add));
    }

    boolean forwards(MethodSymbol lambda, MethodSymbol method) {
        return method.span() != null && method.span().equals(callees.get(lambda.span()));
    }

    /** If so, no other statement can have subscribed the method, or be about to. */
    boolean isDelegateOnlyIn(Span statement, MethodSymbol method) {
        return conversions.getOrDefault(method.span(), List.of()).stream().allMatch(statement::contains);
    }

    private void add(Object piece) {
        if (piece instanceof Expr.NewDelegate made) {
            conversions
                    .computeIfAbsent(made.method().span(), _ -> new ArrayList<>())
                    .add(made.span());
        } else if (piece instanceof Expr.Lambda lambda
                && onlyCall(lambda.function().block()) instanceof Expr.Call call) {
            callees.put(lambda.function().method().span(), call.method().span());
        }
    }

    private static Expr onlyCall(Stmt statement) {
        return switch (statement) {
            case Stmt.Block block
            when block.statements().size() == 1 -> onlyCall(block.statements().getFirst());
            case Stmt.Evaluate evaluation -> evaluation.expression();
            case Stmt.Return result -> result.value();
            default -> null;
        };
    }
}
