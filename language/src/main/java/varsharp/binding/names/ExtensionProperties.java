package varsharp.binding.names;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.CallArgument;
import varsharp.resolution.Operand;
import varsharp.resolution.Overload;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;

/** The properties that extension blocks add to a type. Each use is of a static property that takes the receiver. */
final class ExtensionProperties extends ExpressionTopic {
    private final VariableRules variableRules;

    ExtensionProperties(BindingContext context, Operands operands, VariableRules variableRules) {
        super(context, operands);
        this.variableRules = variableRules;
    }

    boolean has(TypeSymbol type, String name) {
        return choose(type, name, false) != null || choose(type, name, true) != null;
    }

    /** Null if no block has such a property for the type. */
    Expr bind(Span span, Identifier name, TypeSymbol type, Receiver receiver) {
        boolean wantsStatic = receiver.valueType() == null;
        Overload<MethodSymbol> result = choose(type, name.text(), wantsStatic);
        result = result != null ? result : choose(type, name.text(), !wantsStatic);
        if (result == null) {
            return null;
        }
        if (result instanceof Overload.Ambiguous<MethodSymbol> both) {
            return error(BindingProblem.AMBIGUOUS_EXTENSION, span, both.member(), both.other());
        }
        ExtensionMember member = result.member().extensionMember();
        PropertySymbol property = member.property(result.member().typeArguments());
        List<Argument> arguments = List.of();
        if (context.mentions().isInNameof()) {
            return error(BindingProblem.EXTENSION_IN_NAMEOF, span);
        }
        if (member.isStatic() && receiver instanceof Receiver.OfValue) {
            return error(BindingProblem.STATIC_THROUGH_INSTANCE, span, property);
        }
        if (!member.isStatic()) {
            if (wantsStatic) {
                return error(BindingProblem.INSTANCE_REQUIRED, span, property);
            }
            Expr value = receiver instanceof Receiver.Either either
                    ? natural(either.name())
                    : ((Receiver.OfValue) receiver).value();
            ParameterSymbol parameter = property.parameters().getFirst();
            if (parameter.refKind() == RefKind.REF && !variableRules.check(value, VariableRules.Use.REF)) {
                return BoundNodes.invalid(span, value);
            }
            arguments = List.of(new Argument(0, parameter.refKind(), convert(value, parameter.type())));
        }
        return new Expr.Property(span, property.type(), null, property, arguments, false);
    }

    private Overload<MethodSymbol> choose(TypeSymbol type, String name, boolean isStatic) {
        List<List<MethodSymbol>> scopes = ExtensionMember.shapes(
                outerScope().extensionMembers(name), member -> member.isProperty() && member.isStatic() == isStatic);
        Overload<MethodSymbol> result =
                resolver().overloads().extensions(scopes, List.of(), List.of(CallArgument.of(Operand.of(type))));
        return result instanceof Overload.Failed ? null : result;
    }
}
