package varsharp.flow.escape;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import varsharp.bound.Expr;
import varsharp.flow.escape.Breach.Way;
import varsharp.flow.escape.Limit.Reason;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.VersionRule;

/** The ways to mend a breach: let the target promise less, let a member promise more, or lengthen the source's life. */
final class Cures {
    private final Breach breach;
    private final List<Limit> chain;
    private final boolean hasScoped;
    private final VariableLimits variables;

    Cures(Breach breach, List<Limit> chain, int languageVersion, VariableLimits variables) {
        this.breach = breach;
        this.chain = chain;
        this.hasScoped = VersionRule.REF_FIELD_SAFETY.holdsIn(languageVersion);
        this.variables = variables;
    }

    /** The step at which the first variable behind a limit got it; null if there is no variable. */
    static Limit declarationOf(Limit limit) {
        while (limit != null && !limit.reason().isUse()) {
            limit = limit.cause(limit.reach());
        }
        return limit == null ? null : limit.parts().getFirst();
    }

    String text() {
        StringJoiner cures = new StringJoiner("; or ", "", ".");
        for (String cure : Arrays.asList(atTarget(), inSignature(), atSource())) {
            if (cure != null) {
                cures.add(cure);
            }
        }
        return cures.toString();
    }

    private String since() {
        return hasScoped ? "" : " (from C# 11)";
    }

    private String atTarget() {
        Limit declared = breach.targetLimit() == null ? null : declarationOf(breach.targetLimit());
        if (declared == null
                || !(declared.subject() instanceof LocalSymbol local)
                || local.isScoped()
                || !breach.source().allows(variables.scopeOf(local))) {
            return null;
        }
        if (local.isRef() && !(breach.way() == Way.REF_ASSIGNMENT && breach.target() instanceof Expr.Variable)) {
            return null;
        }
        String type = (local.isRef() ? local.refKind() == RefKind.IN ? "ref readonly " : "ref " : "") + local.type();
        return "if `" + local + "` need not leave its block, declare it `scoped " + type + " " + local + "`" + since();
    }

    private String inSignature() {
        ParameterSymbol parameter = breach.parameter();
        Symbol member = parameter == null ? null : breach.call().member();
        for (Limit link : chain) {
            if (link.parameter() != null && (member == null || ((MemberSymbol) member).isLibrary())) {
                parameter = link.parameter();
                member = link.subject();
            }
        }
        if (member == null || ((MemberSymbol) member).isLibrary()) {
            return null;
        }
        if (parameter.isUnscoped()) {
            return "if " + BreachText.name(member) + " does not keep `" + parameter
                    + "`, take [UnscopedRef] off that parameter";
        }
        // On a ref parameter, `scoped` restricts the reference and not the ref struct behind it.
        if (parameter.isRef() && parameter.type().isRefLike()) {
            return null;
        }
        return "if " + BreachText.name(member) + " does not keep `" + parameter + "`, declare that parameter `scoped`"
                + since();
    }

    private String atSource() {
        Limit start = chain.getLast();
        String name = start.subject() == null ? null : BreachText.name(start.subject());
        boolean leaves = breach.wanted().leavesFunction();
        String copy = breach.way() == Way.REF_RETURN ? "return the value instead of a reference, or " : "";
        return switch (start.reason()) {
            case STACKALLOC -> "use an array in place of `stackalloc`, or let the caller pass the memory in";
            case COLLECTION -> "put the items in an array, which a span may refer to for any time";
            case TEMPORARY -> copy + "use a variable that lives long enough, such as a field or an array element";
            case LOCAL ->
                leaves
                        ? copy + "keep " + name
                                + " where it outlives the call: in a field of a class, an array, or a `ref` parameter"
                        : "declare " + name + " in an outer block";
            case VALUE_PARAMETER -> copy + "make " + name + " a `ref` parameter";
            case CAPTURED_PARAMETER -> copy + "initialize a field with " + name + " and refer to that";
            case THIS ->
                start.reach().leavesFunction()
                        ? "hand it back as the result"
                        : copy + "mark the member [UnscopedRef]" + since() + ", or make the type a class";
            case OUT_PARAMETER ->
                start.reach().leavesFunction()
                        ? "hand it back as the result"
                        : "mark " + name + " [UnscopedRef], or make it a `ref` parameter";
            case REF_PARAMETER ->
                "hand it back in the result or an `out` parameter, or mark " + name + " [UnscopedRef]";
            case CALLERS_VALUE -> "build the value in a local, and assign both from that";
            default -> scoped(start, name);
        };
    }

    private static String scoped(Limit start, String name) {
        if (start.reason() == Reason.SCOPED
                && start.subject() instanceof ParameterSymbol parameter
                && !parameter.isScoped()) {
            return "copy the items with `" + parameter + ".ToArray()`, or take a `params` array";
        }
        return "take `scoped` off " + name + ", and give it only what lives long enough";
    }
}
