package varsharp.binding.context;

import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.lookup.Scope;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.PropertySymbol;

/** Where binding stands in one member's body: the scope, the phase, and where errors go. It knows no topic. */
public final class BindingContext {
    /** Which part of a member is being bound. The initializers run before {@code this} may be used. */
    public enum Phase {
        BODY,
        FIELD_INITIALIZER,
        CONSTRUCTOR_INITIALIZER
    }

    private static final int MAX_NESTED_LAMBDA_BINDINGS = 20_000;

    private final ProgramFacts program;
    private final MethodSymbol member;
    private final Diagnostics sink;
    private final Mentions mentions;

    private LocalScope scope;
    private Diagnostics diagnostics;
    private Phase phase = Phase.BODY;
    private int nestedLambdaBindings;

    public BindingContext(ProgramFacts program, MethodSymbol member, Scope declarations, Diagnostics diagnostics) {
        this.program = program;
        this.member = member;
        this.diagnostics = diagnostics;
        this.sink = diagnostics;
        this.mentions = new Mentions(program.unevaluatedNames());
        this.scope = new LocalScope(new FunctionContext(member, null), declarations);
    }

    public ProgramFacts program() {
        return program;
    }

    /** The member whose body this is; null for the value of a constant. */
    public MethodSymbol member() {
        return member;
    }

    /** Whether the body is that of a property's accessor; an indexer's does not count. */
    public boolean isInPropertyAccessor() {
        return member != null && member.associated() instanceof PropertySymbol property && !property.isIndexer();
    }

    public Mentions mentions() {
        return mentions;
    }

    public LocalScope scope() {
        return scope;
    }

    public void setScope(LocalScope current) {
        scope = current;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Phase phase() {
        return phase;
    }

    public void setPhase(Phase current) {
        phase = current;
    }

    /** Counts the bindings inside one outermost lambda, which overloads can make exponential in the nesting. */
    public boolean mayBindLambda(LocalScope around, Span lambda) {
        if (hasGivenUp()) {
            return false;
        }
        nestedLambdaBindings = around.function().isWithinLambda() ? nestedLambdaBindings + 1 : 0;
        if (hasGivenUp()) {
            sink.report(Unsupported.TOO_COMPLEX, lambda, "this nesting of lambdas and overloads");
        }
        return true;
    }

    /** Past the limit, lambdas are left unbound, so no further error can be trusted. */
    public boolean hasGivenUp() {
        return nestedLambdaBindings > MAX_NESTED_LAMBDA_BINDINGS;
    }

    /** Does some work with another scope as the current one. */
    public <T> T within(LocalScope other, Supplier<T> work) {
        LocalScope saved = scope;
        scope = other;
        T result = work.get();
        scope = saved;
        return result;
    }

    /** Does some work whose diagnostics go elsewhere. */
    public <T> T reportingTo(Diagnostics other, Supplier<T> work) {
        Diagnostics saved = diagnostics;
        diagnostics = other;
        T result = work.get();
        diagnostics = saved;
        return result;
    }
}
