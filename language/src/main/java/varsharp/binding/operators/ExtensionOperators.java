package varsharp.binding.operators;

import java.util.ArrayList;
import java.util.List;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Topic;
import varsharp.bound.BinaryOperator;
import varsharp.resolution.CallArgument;
import varsharp.resolution.Operand;
import varsharp.resolution.OperatorChoice;
import varsharp.resolution.Overload;
import varsharp.resolution.PrefixOperator;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MethodSymbol;

/** The static operators of extension blocks, which count only where no other operator applies. */
final class ExtensionOperators extends Topic {
    ExtensionOperators(BindingContext context) {
        super(context);
    }

    OperatorChoice binary(BinaryOperator operator, Operand left, Operand right) {
        return orExtension(
                resolver().operators().binary(operator, left, right),
                operator.methodName(),
                operator.isComparison(),
                List.of(left, right));
    }

    OperatorChoice unary(PrefixOperator operator, Operand operand) {
        return orExtension(
                resolver().operators().unary(operator, operand), operator.methodName(), false, List.of(operand));
    }

    private OperatorChoice orExtension(
            OperatorChoice ordinary, String name, boolean comparison, List<Operand> operands) {
        if (ordinary.kind() != OperatorChoice.Kind.NONE) {
            return ordinary;
        }
        for (List<ExtensionMember> scope : outerScope().extensionMembers(name)) {
            List<MethodSymbol> candidates = new ArrayList<>();
            for (ExtensionMember member : scope) {
                MethodSymbol method = member.isProperty() ? null : constructed(member.method(), operands);
                if (method != null) {
                    candidates.add(method);
                }
            }
            OperatorChoice choice = resolver()
                    .operators()
                    .among(
                            candidates,
                            comparison,
                            operands.getFirst(),
                            operands.size() > 1 ? operands.getLast() : null);
            if (choice.kind() != OperatorChoice.Kind.NONE) {
                return choice;
            }
        }
        return ordinary;
    }

    /** The operator with the type arguments that the operands give, as they are or out of their nullable forms; or null. */
    private MethodSymbol constructed(MethodSymbol operator, List<Operand> operands) {
        if (operator.arity() == 0) {
            return operator;
        }
        List<Operand> unwrapped = operands.stream()
                .map(operand -> operand.type() == null
                        ? operand
                        : Operand.of(operand.type().stripNullable()))
                .toList();
        for (List<Operand> given : List.of(operands, unwrapped)) {
            if (resolver()
                            .overloads()
                            .methods(
                                    List.of(operator),
                                    List.of(),
                                    given.stream().map(CallArgument::of).toList())
                    instanceof Overload.Chosen<MethodSymbol> chosen) {
                return chosen.member();
            }
        }
        return null;
    }
}
