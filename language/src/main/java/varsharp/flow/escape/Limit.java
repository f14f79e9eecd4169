package varsharp.flow.escape;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Symbol;
import varsharp.symbols.VariableSymbol;

/**
 * The reach of a reference or of a ref struct, and why.
 *
 * @param subject the variable, or the member that is called
 * @param parameter the parameter that an argument is for
 * @param parts the limits that this one is inherited from, in the order in which the compiler looks at them
 */
record Limit(Reach reach, Reason reason, Span span, Symbol subject, ParameterSymbol parameter, List<Limit> parts) {
    /** Where a limit starts, or how it is handed on. */
    enum Reason {
        /** Nothing here is on the stack. */
        UNLIMITED,
        /** The narrowest of the parts. */
        NARROWEST,

        TEMPORARY,
        STACKALLOC,
        COLLECTION,
        LOCAL,
        VALUE_PARAMETER,
        /** A primary constructor's parameter that members use. */
        CAPTURED_PARAMETER,
        THIS,
        SCOPED,
        /** The variable that an {@code out} parameter names. */
        OUT_PARAMETER,
        /** The variable that any other parameter names. */
        REF_PARAMETER,
        /** What is in a parameter, and so came from the caller or goes back there. */
        CALLERS_VALUE,
        NO_INITIALIZER,

        INITIALIZER,
        OUT_ARGUMENT,
        ARGUMENT,
        /** A field of the variable that a call returns. */
        ARGUMENT_OF_CONTAINER,
        RECEIVER,

        REFERENCE_USE,
        /** A reference to a field of the variable. */
        CONTAINER_USE,
        VALUE_USE;

        boolean isUse() {
            return compareTo(REFERENCE_USE) >= 0;
        }
    }

    static Limit of(Reach reach, Reason reason, Span span) {
        return new Limit(reach, reason, span, null, null, List.of());
    }

    static Limit of(Reach reach, Reason reason, VariableSymbol variable) {
        return new Limit(reach, reason, variable.span(), variable, null, List.of());
    }

    static Limit unlimited(Span span) {
        return of(Reach.ANYWHERE, Reason.UNLIMITED, span);
    }

    static Limit narrowest(Span span, List<Limit> parts) {
        return parts.isEmpty()
                ? unlimited(span)
                : new Limit(narrowestOf(parts).reach, Reason.NARROWEST, span, null, null, parts);
    }

    private static Limit narrowestOf(List<Limit> limits) {
        Limit narrowest = limits.getFirst();
        for (Limit limit : limits) {
            narrowest = limit.reach.isNarrowerThan(narrowest.reach) ? limit : narrowest;
        }
        return narrowest;
    }

    Limit handedOn(Reason how, Span place, Symbol to, ParameterSymbol through) {
        return new Limit(reach, how, place, to, through, List.of(this));
    }

    /** The limit of a reference to a field of this variable. */
    Limit asContainer() {
        return switch (reason) {
            case REFERENCE_USE -> new Limit(reach, Reason.CONTAINER_USE, span, subject, parameter, parts);
            case ARGUMENT -> new Limit(reach, Reason.ARGUMENT_OF_CONTAINER, span, subject, parameter, parts);
            case NARROWEST ->
                narrowest(
                        span,
                        parts.stream()
                                .map(part -> part.reason == Reason.ARGUMENT ? part.asContainer() : part)
                                .toList());
            default -> this;
        };
    }

    /** Roslyn blames a whole member initializer for a value that is a plain variable or is made on the spot. */
    Limit blamedOn(Span initializer) {
        boolean isThis = subject instanceof ParameterSymbol variable && variable.isThis();
        boolean isPlain = reason == Reason.CONTAINER_USE ? isThis : reason.isUse() || parts.isEmpty();
        return isPlain ? new Limit(reach, reason, initializer, subject, parameter, parts) : this;
    }

    boolean allows(Reach wanted) {
        return !reach.isNarrowerThan(wanted);
    }

    /** The first part that falls short, or else the narrowest; null where the limit starts. */
    Limit cause(Reach wanted) {
        for (Limit part : parts) {
            if (!part.allows(wanted)) {
                return part;
            }
        }
        return parts.isEmpty() ? null : narrowestOf(parts);
    }

    /** From here back to where the limit starts. */
    List<Limit> chain(Reach wanted) {
        List<Limit> chain = new ArrayList<>();
        for (Limit link = this; link != null; link = link.cause(wanted)) {
            chain.add(link);
        }
        return chain;
    }
}
