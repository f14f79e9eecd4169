package varsharp.binding;

import java.util.function.Supplier;
import varsharp.declarations.Scope;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.source.Span;
import varsharp.symbols.MethodSymbol;

/** The state of binding one member's body, and the topics that share the work. */
final class Binder {
    /** Which part of a member is being bound. The initializers run before {@code this} may be used. */
    enum Phase {
        BODY,
        FIELD_INITIALIZER,
        CONSTRUCTOR_INITIALIZER
    }

    private static final int MAX_NESTED_LAMBDA_BINDINGS = 20_000;

    final Bodies program;

    /** The member whose body this is; null for the value of a constant. */
    final MethodSymbol member;

    final ExpressionBinder expressions = new ExpressionBinder(this);
    final ConstantBinder constants = new ConstantBinder(this);
    final NameBinder names = new NameBinder(this);
    final MemberBinder members = new MemberBinder(this);
    final Converter converter = new Converter(this);
    final CallBinder calls = new CallBinder(this);
    final ArgumentBinder arguments = new ArgumentBinder(this);
    final OverloadErrors overloadErrors = new OverloadErrors(this);
    final DelegateBinder delegates = new DelegateBinder(this);
    final BinaryBinder binaries = new BinaryBinder(this);
    final UnaryBinder unaries = new UnaryBinder(this);
    final AssignmentBinder assignments = new AssignmentBinder(this);
    final VariableRules variables = new VariableRules(this);
    final RefSafety refSafety = new RefSafety(this);
    final ConditionalBinder conditionals = new ConditionalBinder(this);
    final TupleBinder tuples = new TupleBinder(this);
    final CreationBinder creations = new CreationBinder(this);
    final InitializerBinder initializers = new InitializerBinder(this);
    final ArrayBinder arrays = new ArrayBinder(this);
    final IndexBinder indexing = new IndexBinder(this);
    final AwaitBinder awaits = new AwaitBinder(this);
    final PatternBinder patterns = new PatternBinder(this);
    final SwitchBinder switches = new SwitchBinder(this);
    final LocalBinder locals = new LocalBinder(this);
    final StatementBinder statements = new StatementBinder(this);
    final JumpBinder jumps = new JumpBinder(this);
    final ResourceBinder resources = new ResourceBinder(this);
    final FunctionBinder functions = new FunctionBinder(this);

    LocalScope scope;
    Diagnostics diagnostics;
    Phase phase = Phase.BODY;

    private final Diagnostics sink;
    private int nestedLambdaBindings;

    Binder(Bodies program, MethodSymbol member, Scope declarations, Diagnostics diagnostics) {
        this.program = program;
        this.member = member;
        this.diagnostics = diagnostics;
        this.sink = diagnostics;
        this.scope = new LocalScope(new FunctionContext(member, null), declarations);
    }

    /** Counts the bindings inside one outermost lambda, which overloads can make exponential in the nesting. */
    boolean mayBindLambda(LocalScope around, Span lambda) {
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
    boolean hasGivenUp() {
        return nestedLambdaBindings > MAX_NESTED_LAMBDA_BINDINGS;
    }

    /** Does some work with another scope as the current one. */
    <T> T within(LocalScope other, Supplier<T> work) {
        LocalScope saved = scope;
        scope = other;
        T result = work.get();
        scope = saved;
        return result;
    }

    /** Does some work whose diagnostics go elsewhere. */
    <T> T reportingTo(Diagnostics other, Supplier<T> work) {
        Diagnostics saved = diagnostics;
        diagnostics = other;
        T result = work.get();
        diagnostics = saved;
        return result;
    }
}
