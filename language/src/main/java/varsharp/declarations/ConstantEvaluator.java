package varsharp.declarations;

import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.Constant;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr;

/** Computes the constant expressions that occur in declarations, which only the binder of bodies can do. */
public interface ConstantEvaluator {
    /** The value converted to the requested type, or null after reporting an error. */
    Constant evaluate(Request request);

    /** Where the expression stands. */
    enum Kind {
        FIELD,
        /** The type is the enum's underlying one, and so is that of its other members within the expression. */
        ENUM_MEMBER,
        PARAMETER_DEFAULT
    }

    /** One expression, and the name of the constant or parameter that it belongs to. */
    record Request(Kind kind, String name, Expr expression, TypeSymbol type, Scope scope, Diagnostics diagnostics) {}
}
