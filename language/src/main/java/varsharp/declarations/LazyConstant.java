package varsharp.declarations;

import java.util.function.Supplier;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.Constant;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;

/** The value of a constant expression in a declaration, computed on first use; null after an error. */
final class LazyConstant implements Supplier<Constant> {
    private final ConstantEvaluator evaluator;
    private final ConstantEvaluator.Kind kind;
    private final Identifier name;
    private final Expr expression;
    private final Supplier<TypeSymbol> type;
    private final TypeBinder context;
    private Supplier<Constant> predecessor;
    private boolean started;
    private boolean finished;
    private Constant value;

    LazyConstant(
            ConstantEvaluator evaluator,
            ConstantEvaluator.Kind kind,
            Identifier name,
            Expr expression,
            Supplier<TypeSymbol> type,
            TypeBinder context) {
        this.evaluator = evaluator;
        this.kind = kind;
        this.name = name;
        this.expression = expression;
        this.type = type;
        this.context = context;
    }

    /** Sets the enum member whose value this one exceeds by one, unless it has an expression. */
    void follow(Supplier<Constant> previous) {
        predecessor = previous;
    }

    @Override
    public Constant get() {
        if (!started) {
            started = true;
            value = compute();
        } else if (!finished && kind != ConstantEvaluator.Kind.PARAMETER_DEFAULT) {
            context.diagnostics().report(DeclarationProblem.CIRCULAR_CONSTANT, name.span(), name);
        }
        finished = true;
        return value;
    }

    private Constant compute() {
        if (expression == null) {
            return kind == ConstantEvaluator.Kind.ENUM_MEMBER
                    ? nextEnumValue(type.get().special())
                    : null;
        }
        if (type.get().isError()) {
            return null;
        }
        return evaluator.evaluate(new ConstantEvaluator.Request(
                kind, name.text(), expression, type.get(), context.scope(), context.diagnostics()));
    }

    private Constant nextEnumValue(SpecialType underlying) {
        long next = 0;
        if (predecessor != null) {
            Constant previous = predecessor.get();
            if (previous == null) {
                return null;
            }
            long bits = ((Number) previous.value()).longValue();
            if (bits == largestBits(underlying)) {
                context.diagnostics().report(DeclarationProblem.ENUM_OVERFLOW, name.span(), name);
                return null;
            }
            next = bits + 1;
        }
        return underlying == SpecialType.LONG || underlying == SpecialType.ULONG
                ? new Constant(next)
                : new Constant((int) next);
    }

    private static long largestBits(SpecialType type) {
        return switch (type) {
            case SBYTE -> Byte.MAX_VALUE;
            case BYTE -> 0xFF;
            case SHORT -> Short.MAX_VALUE;
            case USHORT -> 0xFFFF;
            case INT -> Integer.MAX_VALUE;
            case LONG -> Long.MAX_VALUE;
            default -> -1;
        };
    }
}
