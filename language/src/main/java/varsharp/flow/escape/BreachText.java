package varsharp.flow.escape;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Span;
import varsharp.diagnostics.Quote;
import varsharp.flow.escape.Limit.Reason;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.Symbol;
import varsharp.symbols.VariableSymbol;

/** Tells a breach in the program's own lines: what is short-lived, how its limit was handed on, and where it would go. */
final class BreachText {
    private final Breach breach;
    private final List<Limit> chain;
    private final Cures cures;
    private final List<Diagnostic.Note> notes = new ArrayList<>();

    BreachText(Breach breach, int languageVersion, VariableLimits variables) {
        this.breach = breach;
        this.chain = breach.chain();
        this.cures = new Cures(breach, chain, languageVersion, variables);
    }

    List<Diagnostic.Note> notes() {
        note(chain.getLast().span(), origin(chain.getLast()));
        for (int i = chain.size() - 2; i >= 0; i--) {
            note(chain.get(i).span(), handover(chain.get(i), chain.get(i + 1)));
        }
        if (breach.targetLimit() != null) {
            destination();
        }
        note(breach.span(), arrival());
        note(null, "rule: " + rule());
        note(null, blindSpot());
        note(null, "fix: " + cures.text());
        return List.copyOf(notes);
    }

    private void note(Span span, String message) {
        if (message != null) {
            notes.add(new Diagnostic.Note(span, message));
        }
    }

    static String name(Symbol symbol) {
        return switch (symbol) {
            case MethodSymbol method when method.isConstructor() -> "`new " + method.containingType() + "`";
            case MethodSymbol method
            when method.kind() == MethodKind.CONVERSION -> "the conversion to `" + method.returnType() + "`";
            case MethodSymbol method when method.kind() == MethodKind.OPERATOR -> "the operator";
            case PropertySymbol property when property.isIndexer() -> "the indexer";
            default -> "`" + symbol.name() + "`";
        };
    }

    private static String ends(Reach reach) {
        return reach.block() == null
                ? "ends with the call"
                : "ends with its block, on line " + reach.block().endLine();
    }

    private static String origin(Limit start) {
        String name = start.subject() == null ? Quote.of(start.span()) : name(start.subject());
        Reach reach = start.reach();
        return switch (start.reason()) {
            case STACKALLOC -> name + " is memory on the stack, which " + ends(reach);
            case COLLECTION -> name + " may keep its items in a hidden local, which " + ends(reach);
            case TEMPORARY ->
                name + " is no variable that a reference can name, so it stands for a hidden local, which "
                        + ends(reach);
            case LOCAL -> name + " is a local, which " + ends(reach);
            case VALUE_PARAMETER -> name + " is a value parameter: a copy, which " + ends(reach);
            case CAPTURED_PARAMETER ->
                name + " lives in its object, but C# treats a reference to it as one to any value parameter";
            case THIS ->
                reach.leavesFunction()
                        ? "[UnscopedRef] lets a reference to `this` leave in the result, and in no other way"
                        : "`this` is a struct that may be the caller's temporary, so a reference to it must stay in the call";
            case OUT_PARAMETER ->
                reach.leavesFunction()
                        ? "[UnscopedRef] lets a reference to " + name + " leave in the result, and in no other way"
                        : name
                                + " is an out parameter, which counts as `scoped`: a reference to it must stay in the call";
            case REF_PARAMETER ->
                name + " names a variable of the caller's, and a reference to it may leave only in the result";
            case CALLERS_VALUE -> "what " + name + " holds is a result of the call, and may leave in no other way";
            default ->
                name
                        + (start.subject() instanceof ParameterSymbol parameter && !parameter.isScoped()
                                ? " is a params span, which counts as `scoped`"
                                : " is `scoped`")
                        + ", so what it refers to is treated as if it "
                        + ends(reach).replace("ends", "ended");
        };
    }

    private static String handover(Limit link, Limit from) {
        return switch (link.reason()) {
            case INITIALIZER -> initialized(link) + ", and keeps that limit whatever it is given later";
            case OUT_ARGUMENT ->
                name(link.subject()) + " is declared in " + Quote.of(link.span())
                        + ", which could put any of its arguments in it, so it takes on that limit";
            case ARGUMENT, ARGUMENT_OF_CONTAINER ->
                name(link.subject()) + " gets " + Quote.of(from.span()) + " as `" + link.parameter()
                        + "`, so its result may refer to it";
            case RECEIVER ->
                Quote.of(link.span()) + " may refer to "
                        + (from.reason() == Reason.VALUE_USE
                                ? "whatever " + Quote.of(from.span()) + " does"
                                : Quote.of(from.span()));
            default -> null;
        };
    }

    private static String initialized(Limit link) {
        LocalSymbol local = (LocalSymbol) link.subject();
        return name(local)
                + (local.kind() == LocalKind.PATTERN
                        ? " is declared by a pattern on it"
                        : " is initialized from " + Quote.of(link.span()));
    }

    /** Why the variable that would receive it is trusted to go further. */
    private void destination() {
        Limit declared = Cures.declarationOf(breach.targetLimit());
        if (declared == null) {
            return;
        }
        String name = name(declared.subject());
        Reach reach = declared.reach();
        String freedom = reach.leavesFunction()
                ? "may leave the call"
                : reach.block() == null
                        ? "may be used until the call ends"
                        : "may be used until line " + reach.block().endLine();
        note(
                declared.span(),
                switch (declared.reason()) {
                    case NO_INITIALIZER ->
                        name + " is declared without an initializer, so what it refers to " + freedom;
                    case INITIALIZER -> initialized(declared) + ", so what it refers to " + freedom;
                    case CALLERS_VALUE, REF_PARAMETER ->
                        name
                                + (((VariableSymbol) declared.subject()).isRef()
                                        ? " belongs to the caller"
                                        : " came from the caller")
                                + ", so what it refers to " + freedom;
                    default -> "what " + name + " refers to " + freedom;
                });
    }

    private String arrival() {
        String target =
                breach.target() == null ? null : Quote.of(breach.target().span());
        return switch (breach.way()) {
            case RETURN, REF_RETURN -> "returning it would hand it to the caller, after the call has ended";
            case ASSIGNMENT -> Quote.of(breach.span()) + " would put it in " + target + ", which may outlive it";
            case REF_ASSIGNMENT -> Quote.of(breach.span()) + " would make " + target + " name it, and may outlive it";
            case SHARED_VARIABLE ->
                Quote.of(breach.span()) + " would let something that short-lived be written to " + target;
            case CALL ->
                name(breach.call().member()) + " can write to "
                        + (breach.target().span().contains(breach.span()) ? "`this`" : target)
                        + ", so it could store it there";
        };
    }

    private String rule() {
        return switch (breach.way()) {
            case RETURN ->
                "a span or other ref struct may be returned only if all that it may refer to outlives the call.";
            case REF_RETURN -> "a reference may be returned only if every variable that it may name outlives the call.";
            case ASSIGNMENT ->
                "how far a ref struct variable may escape is fixed where it is declared, and it may be given only what lives that long.";
            case REF_ASSIGNMENT ->
                "how far a ref may escape is fixed where it is declared, and it may name only what lives that long.";
            case SHARED_VARIABLE -> "two names for one ref struct variable must allow it the same contents.";
            case CALL ->
                "every argument that is not `scoped` must live as long as each ref struct that the call can write to.";
        };
    }

    private String blindSpot() {
        Symbol called = breach.call() != null ? breach.call().member() : null;
        for (Limit link : chain) {
            called = called == null && link.parameter() != null ? link.subject() : called;
        }
        return called == null || (called instanceof MemberSymbol member && member.isLibrary())
                ? null
                : "not tracked: what " + name(called) + " really does with its arguments. Only its signature counts.";
    }
}
