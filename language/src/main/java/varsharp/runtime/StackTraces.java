package varsharp.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import varsharp.api.Span;
import varsharp.symbols.Accessibility;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.TypeParameter;

/** Remembers where each exception has been, and writes stack traces as .NET does. */
final class StackTraces {
    private static final int LONGEST_CYCLE = 16;
    private static final int MOST_LINES = 60;
    private static final String RULE = "--------------------------------";

    /** Guest objects keep Java's identity hash, so this is a weak identity map. */
    private final Map<Object, List<CodeSite>> sites = Collections.synchronizedMap(new WeakHashMap<>());

    List<CodeSite> start(Object exception, boolean again) {
        List<CodeSite> earlier = again ? sites.get(exception) : null;
        List<CodeSite> trace = earlier == null ? new ArrayList<>() : new ArrayList<>(earlier);
        sites.put(exception, trace);
        return trace;
    }

    /** Null if the exception was never thrown. */
    String text(Object exception) {
        List<CodeSite> trace = sites.get(exception);
        return trace == null ? null : String.join("\n", lines(trace));
    }

    /** The innermost point in the user's code, or null. */
    static Span location(List<CodeSite> trace) {
        for (CodeSite site : trace) {
            Span span = site.statementSpan();
            if (span != null && !span.file().isLibrary()) {
                return span;
            }
        }
        return null;
    }

    /** A trace in which each run of repeating frames stands once. */
    static String folded(List<CodeSite> trace) {
        List<String> lines = lines(trace);
        List<String> shown = new ArrayList<>();
        int at = 0;
        while (at < lines.size() && shown.size() < MOST_LINES) {
            int period = 1;
            while (period <= LONGEST_CYCLE && repeats(lines, at, period) * period < 2 * LONGEST_CYCLE) {
                period++;
            }
            if (period > LONGEST_CYCLE) {
                shown.add(lines.get(at++));
                continue;
            }
            int times = repeats(lines, at, period);
            shown.addAll(List.of("Repeated " + times + " times:", RULE));
            shown.addAll(lines.subList(at, at + period));
            shown.add(RULE);
            at += times * period;
        }
        if (at < lines.size()) {
            shown.add("   ... and " + (lines.size() - at) + " more calls");
        }
        return String.join("\n", shown);
    }

    private static int repeats(List<String> lines, int start, int period) {
        int end = start + period;
        while (end < lines.size() && lines.get(end).equals(lines.get(end - period))) {
            end++;
        }
        return (end - start) / period;
    }

    private static List<String> lines(List<CodeSite> trace) {
        IdentityHashMap<CodeSite, String> described = new IdentityHashMap<>();
        List<String> lines = new ArrayList<>();
        for (CodeSite site : trace) {
            String line = described.computeIfAbsent(site, StackTraces::describe);
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Empty for the library's private code, which would mean nothing to the reader. */
    private static String describe(CodeSite site) {
        MethodSymbol method = site.function();
        if (method == null || (method.isLibrary() && !isPublic(method))) {
            return "";
        }
        Span span = site.statementSpan();
        String position = span == null || span.file().isLibrary()
                ? ""
                : " in " + span.file().name() + ":line " + span.line();
        return "   at " + signature(method.definition()) + position;
    }

    private static boolean isPublic(MethodSymbol method) {
        return method.accessibility() == Accessibility.PUBLIC
                && method.containingType().accessibility() == Accessibility.PUBLIC;
    }

    private static String signature(MethodSymbol method) {
        NamedType type = method.containingType();
        StringBuilder text = new StringBuilder(type.qualifiedName());
        if (type.arity() > 0) {
            text.append('`').append(type.arity());
        }
        text.append('.').append(name(method));
        if (method.arity() > 0) {
            List<String> names =
                    method.typeParameters().stream().map(TypeParameter::name).toList();
            text.append('[').append(String.join(",", names)).append(']');
        }
        List<String> parameters = new ArrayList<>();
        for (ParameterSymbol parameter : method.parameters()) {
            parameters.add(parameter.type().metadataName() + (parameter.isRef() ? "& " : " ") + parameter.name());
        }
        return text.append('(')
                .append(String.join(", ", parameters))
                .append(')')
                .toString();
    }

    private static String name(MethodSymbol method) {
        if (!method.isNested()) {
            return method.kind() == MethodKind.FINALIZER ? "Finalize" : method.name();
        }
        String own = method.kind() == MethodKind.LAMBDA ? "lambda" : method.name();
        return method.containingMethod() == null ? own : name(method.containingMethod()) + "." + own;
    }
}
