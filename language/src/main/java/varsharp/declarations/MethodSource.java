package varsharp.declarations;

import varsharp.api.Span;
import varsharp.lookup.Scope;
import varsharp.syntax.Body;
import varsharp.syntax.Member;

/**
 * The code of a function.
 *
 * @param scope includes the function's type parameters
 * @param body null for automatic accessors, for constructors without a written body, and where there is no code at all
 * @param initializer a constructor's call of {@code this} or {@code base}, or null
 * @param runsInitializers whether this constructor starts with the field initializers
 * @param span the whole declaration
 */
public record MethodSource(
        Scope scope, Body body, Member.ConstructorInitializer initializer, boolean runsInitializers, Span span) {
    static MethodSource of(Scope scope, Body body, Span span) {
        return new MethodSource(scope, body, null, false, span);
    }
}
