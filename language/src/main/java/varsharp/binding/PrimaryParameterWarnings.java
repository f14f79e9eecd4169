package varsharp.binding;

import java.util.List;
import varsharp.api.Problem;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Topic;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.DeclarationWarning;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;

/** Warns of a primary constructor's parameter that ends up in two variables, or in none. */
final class PrimaryParameterWarnings extends Topic {
    private final NamedType type;

    PrimaryParameterWarnings(BindingContext context, NamedType type) {
        super(context);
        this.type = type;
    }

    void checkInitializer(Expr value) {
        checkCopy(value, DeclarationWarning.PARAMETER_ALSO_IN_MEMBER);
    }

    void checkBaseArguments(List<Argument> arguments) {
        for (Argument argument : arguments) {
            checkCopy(argument.value(), DeclarationWarning.PARAMETER_ALSO_IN_BASE);
        }
    }

    private void checkCopy(Expr value, Problem problem) {
        if (value instanceof Expr.Field use && use.receiver() != null && type.isCapture(use.field())) {
            report(problem, use.span(), use.field().name());
        }
    }

    /** For once the whole constructor is bound. */
    void checkUnread(MethodSymbol constructor) {
        for (ParameterSymbol parameter :
                type.isRecord() || type.isLibrary() ? List.<ParameterSymbol>of() : constructor.parameters()) {
            if (type.captureField(parameter) == null && !context.mentions().isUsed(parameter)) {
                report(DeclarationWarning.PARAMETER_UNREAD, parameter.span(), parameter);
            }
        }
    }
}
