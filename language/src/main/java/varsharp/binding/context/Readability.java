package varsharp.binding.context;

import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** Decides whether a term is a value that can be read. */
final class Readability extends Topic {

    Readability(BindingContext context) {
        super(context);
    }

    /** Checks that a term is something that can be read. */
    Term readable(Term term) {
        Term value = asValue(term);
        if (value instanceof Term.Value typed) {
            checkGetter(typed.expr());
        }
        TypeSymbol type = switch (value) {
            case Term.Value typed -> typed.expr().type();
            case Term.TupleLiteral tuple -> tuple.type();
            default -> null;
        };
        // A constant is evaluated while the fields of structs may still be unknown.
        boolean isRefused =
                context.member() != null && context.program().refusesSize(type, value.span(), context.diagnostics());
        return isRefused ? Term.of(BoundNodes.invalid(value.span())) : value;
    }

    /** Rejects types and namespaces, and takes an event to be its field. */
    Term asValue(Term term) {
        return switch (term) {
            case Term.Container container -> Term.of(notAValue(container));
            case Term.TypeOrValue both -> asValue(both.value().get());
            case Term.Event event -> Term.of(eventField(event));
            default -> term;
        };
    }

    private Expr notAValue(Term.Container container) {
        return container.symbol() instanceof TypeSymbol type
                ? error(BindingProblem.TYPE_AS_VALUE, container.span(), type)
                : error(
                        BindingProblem.WRONG_KIND_OF_NAME,
                        container.span(),
                        container.symbol().displayName(),
                        "namespace",
                        "variable");
    }

    private Expr eventField(Term.Event use) {
        EventSymbol event = use.event();
        FieldSymbol field = event.backingField();
        if (field == null) {
            return error(BindingProblem.EVENT_WITHOUT_FIELD, use.nameSpan(), event);
        }
        for (NamedType inside = outerScope().containingType(); inside != null; inside = inside.containingType()) {
            if (inside.definition() == event.containingType().definition()) {
                return BoundNodes.field(use.span(), use.receiver(), field);
            }
        }
        return error(BindingProblem.EVENT_OUTSIDE_TYPE, use.nameSpan(), event, event.containingType());
    }

    void checkGetter(Expr expr) {
        if (expr instanceof Expr.Property use) {
            MethodSymbol getter = use.property().getter();
            if (getter == null) {
                report(BindingProblem.NO_GETTER, use.span(), use.property());
            } else if (!isAccessible(getter, use)) {
                report(BindingProblem.GETTER_INACCESSIBLE, use.span(), use.property());
            }
        }
    }
}
