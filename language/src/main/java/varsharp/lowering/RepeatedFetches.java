package varsharp.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** Finds the members that the patterns of one switch or {@code is} fetch more than once. .NET fetches each once. */
final class RepeatedFetches {
    /** For each temporary, the way to its value from the input. */
    private final Map<VariableSymbol, Object> paths = new HashMap<>();

    private final Map<Object, List<Pattern.Fetch>> byPath = new LinkedHashMap<>();

    private RepeatedFetches() {}

    /** Each group fetches the same thing. */
    static List<List<Pattern.Fetch>> in(List<Pattern> patterns) {
        RepeatedFetches search = new RepeatedFetches();
        for (Pattern pattern : patterns) {
            search.visit(pattern);
        }
        List<List<Pattern.Fetch>> groups = new ArrayList<>();
        for (List<Pattern.Fetch> group : search.byPath.values()) {
            if (group.size() > 1) {
                groups.add(group);
            }
        }
        return groups;
    }

    private void visit(Pattern pattern) {
        switch (pattern) {
            case Pattern.TypeTest test ->
                paths.put(
                        test.narrowed(), as(test.narrowed().type(), test.input().type(), path(test.input())));
            case Pattern.Fetch fetch -> fetch(fetch);
            case Pattern.All all -> {
                for (Pattern part : all.parts()) {
                    visit(part);
                }
            }
            case Pattern.Either either -> {
                visit(either.left());
                visit(either.right());
            }
            case Pattern.Not not -> visit(not.operand());
            case Pattern.Any _, Pattern.Bind _, Pattern.Compare _ -> {}
        }
    }

    private void fetch(Pattern.Fetch fetch) {
        Expr source = fetch.effect() instanceof Expr.Assign assign ? assign.value() : fetch.effect();
        Object path = path(source);
        for (int i = 0; i < fetch.temporaries().size(); i++) {
            paths.put(fetch.temporaries().get(i), List.of(path, i));
        }
        // The patterns work on their own copy of a struct, whose fields cannot change in between.
        if (!(source instanceof Expr.Field field && field.receiver().type().isValueType())) {
            byPath.computeIfAbsent(path, _ -> new ArrayList<>()).add(fetch);
        }
    }

    private static Object as(TypeSymbol type, TypeSymbol before, Object path) {
        return type == before ? path : List.of(path, type);
    }

    private Object path(VariableSymbol temporary) {
        return paths.getOrDefault(temporary, temporary);
    }

    private Object path(Expr source) {
        return switch (source) {
            case null -> "static";
            case Expr.Variable variable -> path(variable.variable());
            case Expr.Literal literal -> literal.constant();
            case Expr.Convert convert -> as(convert.type(), convert.operand().type(), path(convert.operand()));
            case Expr.DefensiveCopy copy -> path(copy.variable());
            case Expr.Field field ->
                List.of(path(field.receiver()), field.field().definition());
            case Expr.Element element ->
                List.of(path(element.array()), path(element.indices().getFirst()));
            case Expr.Binary binary -> List.of(path(binary.left()), binary.operator(), path(binary.right()));
            case Expr.Property use -> path(use.receiver(), use.property(), use.arguments());
            case Expr.Call call -> path(call.receiver(), call.method(), call.arguments());
            case Expr.New creation -> path(null, creation.constructor(), creation.arguments());
            default -> new Object();
        };
    }

    private Object path(Expr receiver, MemberSymbol member, List<Argument> arguments) {
        List<Object> parts = new ArrayList<>(List.of(path(receiver), member.definition()));
        for (Argument argument : arguments) {
            parts.add(argument.refKind() == RefKind.OUT ? argument.value().type() : path(argument.value()));
        }
        return parts;
    }
}
