package varsharp.declarations;

import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.Constant;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Argument;
import varsharp.syntax.Attribute;
import varsharp.syntax.Expr;

/** Reads the arguments of an attribute that the compiler acts on. Their errors are reported elsewhere. */
public record AttributeArguments(Attribute syntax, Scope scope, ConstantEvaluator evaluator) {
    /** The constant given at a position or by a name; null if there is none. */
    public Object value(int position, String name, TypeSymbol type) {
        Expr written = find(position, name);
        Constant constant = written == null
                ? null
                : evaluator.evaluate(new ConstantEvaluator.Request(
                        ConstantEvaluator.Kind.FIELD, name, written, type, scope, new Diagnostics()));
        return constant == null ? null : constant.value();
    }

    public boolean flag(int position, String name) {
        return value(position, name, scope.types().boolType()) instanceof Boolean isSet && isSet;
    }

    /** The operand of a {@code typeof} argument; null for any other. */
    TypeSymbol type(int position, String name) {
        return find(position, name) instanceof Expr.TypeOf typeOf
                ? scope.bindTypeOfOperand(typeOf.type(), new Diagnostics())
                : null;
    }

    private Expr find(int position, String name) {
        for (int i = 0; i < syntax.arguments().size(); i++) {
            Argument argument = syntax.arguments().get(i);
            if (argument.value() instanceof Expr.Assignment assignment) {
                if (assignment.target() instanceof Expr.Name member
                        && member.name().is(name)) {
                    return assignment.value();
                }
            } else if (argument.name() == null ? i == position : argument.name().is(name)) {
                return argument.value();
            }
        }
        return null;
    }
}
