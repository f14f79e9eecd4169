package varsharp.syntax;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;

/**
 * Rewrites the clauses of one query body as method calls, as the standard's "Query expression translation" does.
 *
 * <p>Once a query has two range variables they travel together in an anonymous object, the transparent identifier.
 * A call's method name has the span of its clause's keyword.
 */
final class QueryTranslation {
    /** A call that adds a range variable. Its last argument waits for the next clause, which may be a select. */
    private record Pending(Span keyword, String method, List<Expr> arguments, Identifier added) {}

    /** A range variable, and the members that lead to it from the current parameter. */
    private record Carried(Identifier name, List<String> path) {}

    private Expr source;
    private Identifier parameter;
    private List<Carried> carried = List.of();
    private Pending pending;
    private int clauses;

    QueryTranslation(Expr source, Identifier variable) {
        this.source = source;
        this.parameter = variable;
    }

    static Expr cast(Span keyword, Expr source, TypeSyntax type) {
        return invoke(source, new Identifier(keyword, "Cast"), List.of(type), List.of());
    }

    void from(Span keyword, Identifier name, Expr collection) {
        settle();
        pending = new Pending(keyword, "SelectMany", List.of(selector(collection)), name);
    }

    void let(Span keyword, Identifier name, Expr value) {
        settle();
        call(keyword, "Select", List.of(selector(pair(name, value))));
        carry(name);
    }

    void where(Span keyword, Expr condition) {
        settle();
        call(keyword, "Where", List.of(selector(condition)));
    }

    /** The group is the name after {@code into}, or null. */
    void join(Span keyword, Identifier name, Expr inner, Expr outerKey, Expr innerKey, Identifier group) {
        settle();
        List<Expr> arguments = List.of(inner, selector(outerKey), lambda(List.of(name), List.of(), innerKey));
        pending = new Pending(keyword, group == null ? "Join" : "GroupJoin", arguments, group == null ? name : group);
    }

    void orderBy(Span keyword, Expr key, boolean isFirst, boolean descending) {
        settle();
        call(keyword, (isFirst ? "OrderBy" : "ThenBy") + (descending ? "Descending" : ""), List.of(selector(key)));
    }

    Expr select(Span keyword, Expr value) {
        if (pending != null) {
            finishPending(value);
        } else if (clauses == 0 || !isParameter(value)) {
            call(keyword, "Select", List.of(selector(value)));
        }
        return source;
    }

    Expr groupBy(Span keyword, Expr element, Expr key) {
        settle();
        call(
                keyword,
                "GroupBy",
                isParameter(element) ? List.of(selector(key)) : List.of(selector(key), selector(element)));
        return source;
    }

    private boolean isParameter(Expr value) {
        return value instanceof Expr.Name name
                && name.typeArguments().isEmpty()
                && name.name().text().equals(parameter.text());
    }

    /** Ends a pending call with a transparent identifier, since a clause other than select follows it. */
    private void settle() {
        if (pending != null) {
            Identifier added = pending.added();
            finishPending(pair(added, use(added)));
            carry(added);
        }
    }

    private void finishPending(Expr result) {
        List<Expr> arguments = new ArrayList<>(pending.arguments());
        arguments.add(lambda(List.of(parameter, pending.added()), rangeVariables(), result));
        call(pending.keyword(), pending.method(), arguments);
        pending = null;
    }

    /** {@code new { parameter, name = value }}. */
    private Expr pair(Identifier name, Expr value) {
        return new Expr.AnonymousObject(
                value.span(),
                List.of(
                        new Expr.AnonymousMember(parameter.span(), parameter, use(parameter)),
                        new Expr.AnonymousMember(name.span(), name, value)));
    }

    /** Makes the latest pair the new parameter. */
    private void carry(Identifier added) {
        List<Carried> all = new ArrayList<>();
        if (carried.isEmpty()) {
            all.add(new Carried(parameter, List.of(parameter.text())));
        }
        for (Carried variable : carried) {
            List<String> path = new ArrayList<>(variable.path());
            path.addFirst(parameter.text());
            all.add(new Carried(variable.name(), path));
        }
        all.add(new Carried(added, List.of(added.text())));
        carried = all;
        // The position makes the name differ from that of any query around this one.
        parameter = new Identifier(added.span(), "<>t" + added.span().start());
    }

    private List<Expr.RangeVariable> rangeVariables() {
        List<Expr.RangeVariable> variables = new ArrayList<>();
        for (Carried variable : carried) {
            Span span = variable.name().span();
            Expr access = use(parameter);
            for (String member : variable.path()) {
                access = new Expr.MemberAccess(span, access, new Identifier(span, member), List.of());
            }
            variables.add(new Expr.RangeVariable(variable.name(), access));
        }
        return variables;
    }

    private Expr selector(Expr body) {
        return lambda(List.of(parameter), rangeVariables(), body);
    }

    private static Expr lambda(List<Identifier> names, List<Expr.RangeVariable> rangeVariables, Expr body) {
        List<Parameter> parameters = new ArrayList<>();
        for (Identifier name : names) {
            parameters.add(new Parameter(name.span(), List.of(), Modifiers.NONE, null, name, null));
        }
        Body code = Body.of(body);
        Span span = body.span();
        return new Expr.Lambda(
                span, Expr.LambdaKind.QUERY, Modifiers.NONE, null, parameters, span, code, rangeVariables);
    }

    private static Expr use(Identifier name) {
        return new Expr.Name(name.span(), name, List.of());
    }

    private void call(Span keyword, String method, List<Expr> arguments) {
        source = invoke(source, new Identifier(keyword, method), List.of(), arguments);
        clauses++;
    }

    private static Expr invoke(Expr target, Identifier method, List<TypeSyntax> typeArguments, List<Expr> values) {
        List<Argument> arguments = new ArrayList<>();
        Span span = method.span();
        for (Expr value : values) {
            arguments.add(Argument.of(value));
            span = span.to(value.span());
        }
        return new Expr.Invocation(span, new Expr.MemberAccess(span, target, method, typeArguments), arguments);
    }
}
