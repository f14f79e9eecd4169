package varsharp.checks;

import java.util.List;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.declarations.ExtensionBlock;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;

/** Checks what is particular to an extension block. Its members are also checked as the static methods that they become. */
final class ExtensionChecks {
    private final Member.Extension block;
    private final Scope scope;
    private final Diagnostics diagnostics;
    private final RefKind refKind;

    ExtensionChecks(Member.Extension block, Scope scope, Diagnostics diagnostics) {
        this.block = block;
        this.scope = scope;
        this.diagnostics = diagnostics;
        this.refKind = Scope.refKindOf(block.receiver().modifiers());
    }

    void check() {
        NamedType holder = scope.containingType();
        if (!holder.isStatic() || holder.arity() > 0 || holder.containingType() != null) {
            diagnostics.report(DeclarationProblem.EXTENSION_BLOCK_MISPLACED, block.keywordSpan());
            return;
        }
        if (block.receiver().defaultValue() != null) {
            diagnostics.report(
                    DeclarationProblem.EXTENSION_RECEIVER_DEFAULT,
                    block.receiver().span());
        }
        if (refKind != RefKind.NONE && block.receiver().name().text().isEmpty()) {
            diagnostics.report(
                    DeclarationProblem.EXTENSION_UNNAMED_MODIFIER,
                    block.receiver().span());
        }
        for (Member member : block.members()) {
            Span name = ExtensionBlock.nameOf(member).span();
            if (!ExtensionBlock.admits(member)) {
                diagnostics.report(DeclarationProblem.EXTENSION_MEMBER_KIND, name);
            }
            for (ExtensionMember symbol : holder.source().extensionMembers()) {
                if (symbol.shape().span().equals(name)) {
                    check(member, symbol, name);
                }
            }
        }
    }

    private void check(Member member, ExtensionMember symbol, Span name) {
        TypeSymbol extended = symbol.receiver().type();
        if (refKind == RefKind.REF && !extended.isValueType() && !extended.isError()) {
            diagnostics.report(
                    DeclarationProblem.EXTENSION_REF_RECEIVER,
                    block.receiver().type().span());
        } else if (refKind == RefKind.IN && !extended.isStruct() && !extended.isEnum() && !extended.isError()) {
            diagnostics.report(
                    DeclarationProblem.EXTENSION_IN_RECEIVER,
                    block.receiver().type().span());
        }
        if (!symbol.isStatic() && block.receiver().name().text().isEmpty()) {
            diagnostics.report(DeclarationProblem.EXTENSION_RECEIVER_UNNAMED, name, name.text());
        }
        if (member instanceof Member.Property property) {
            for (TypeParameter parameter : symbol.shape().typeParameters()) {
                if (!extended.mentions(parameter) && !extended.isError()) {
                    diagnostics.report(DeclarationProblem.EXTENSION_UNDERSPECIFIED, name, parameter);
                }
            }
            for (Member.Accessor accessor : property.accessors()) {
                if (accessor.kind() == Member.AccessorKind.INIT) {
                    diagnostics.report(DeclarationProblem.EXTENSION_INIT, accessor.keywordSpan());
                }
            }
        } else if (member instanceof Member.Operator operator) {
            new OperatorChecks(symbol.method(), diagnostics).checkPartners(operator);
            Problem problem = operatorProblem(operator, symbol.shape());
            if (problem != null) {
                diagnostics.report(problem, name, operator.symbol());
            }
        }
    }

    private Problem operatorProblem(Member.Operator syntax, MethodSymbol shape) {
        TypeSymbol extended = shape.parameters().getFirst().type();
        if (ParameterChecks.isStaticClass(extended)) {
            return DeclarationProblem.EXTENSION_OPERATOR_ON_STATIC;
        }
        if (syntax.isInPlace()
                && extended instanceof TypeParameter
                && !extended.isValueType()
                && !extended.isReferenceType()) {
            return DeclarationProblem.EXTENSION_IN_PLACE_ON_UNKNOWN;
        }
        if (syntax.isInPlace()) {
            return extended.isValueType() && refKind != RefKind.REF
                    ? DeclarationProblem.EXTENSION_IN_PLACE_ON_COPY
                    : OperatorChecks.inPlaceProblem(shape);
        }
        if (!syntax.modifiers().has(Modifier.STATIC) || shape.accessibility() != Accessibility.PUBLIC) {
            return DeclarationProblem.OPERATOR_NOT_PUBLIC_STATIC;
        }
        List<ParameterSymbol> operands =
                shape.parameters().subList(1, shape.parameters().size());
        if ((syntax.symbol().startsWith("<<") || syntax.symbol().startsWith(">>"))
                && !operands.getFirst().type().isSameAs(extended)
                && !OverrideChecks.hasErrorTypes(shape)) {
            return DeclarationProblem.EXTENSION_SHIFT_OPERAND;
        }
        if (OverrideChecks.hasErrorTypes(shape)
                || operands.stream().anyMatch(operand -> operand.type().isSameAs(extended))) {
            return null;
        }
        if (operands.size() > 1) {
            return DeclarationProblem.EXTENSION_OPERANDS;
        }
        return syntax.symbol().equals("++") || syntax.symbol().equals("--")
                ? DeclarationProblem.EXTENSION_STEP_OPERAND
                : DeclarationProblem.EXTENSION_OPERAND;
    }
}
