package varsharp.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.binding.calls.ArgumentBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.creation.CreationBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.Expr;
import varsharp.checks.AttributeUse;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.Lookup;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Identifier;

/** Checks the arguments of an attribute. Nothing reads them at run time, so no tree is kept. */
final class AttributeBinder extends ExpressionTopic {

    private final ArgumentBinder argumentBinder;
    private final CreationBinder creationBinder;
    private final LocalScopes localScopes;

    AttributeBinder(
            BindingContext context,
            Operands operands,
            ArgumentBinder argumentBinder,
            CreationBinder creationBinder,
            LocalScopes localScopes) {
        super(context, operands);
        this.argumentBinder = argumentBinder;
        this.creationBinder = creationBinder;
        this.localScopes = localScopes;
    }

    void check(AttributeUse use) {
        use.parameters().forEach(context.scope()::declare);
        localScopes.enterScope();
        localScopes.declareInAll(use.syntax().arguments());
        List<varsharp.syntax.Argument> positional = new ArrayList<>();
        Set<String> assigned = new HashSet<>();
        for (var argument : use.syntax().arguments()) {
            if (argument.value() instanceof Assignment assignment && assignment.target() instanceof Name name) {
                if (!assigned.add(name.name().text())) {
                    report(BindingProblem.ATTRIBUTE_MEMBER_REPEATED, name.span(), name.name());
                }
                checkConstant(value(assignment.value(), memberType(use, name.name())));
            } else {
                positional.add(argument);
            }
        }
        Expr created = creationBinder.construct(
                use.syntax().span(),
                use.syntax().name().span(),
                use.type(),
                argumentBinder.bind(positional),
                use.type());
        if (created instanceof Expr.New creation) {
            creation.arguments().forEach(argument -> checkConstant(argument.value()));
        }
    }

    private TypeSymbol memberType(AttributeUse use, Identifier name) {
        Lookup lookup = outerScope().lookupMember(use.type(), name.text(), 0, false, use.type());
        if (lookup.isMissing()) {
            report(DeclarationProblem.TYPE_NOT_FOUND, name.span(), name);
        } else if (!lookup.isFound()) {
            lookup.report(name.span(), context.diagnostics());
        } else if (!lookup.isMethodGroup() && lookup.symbol() instanceof MemberSymbol member && isSettable(member)) {
            return member.type();
        } else {
            report(BindingProblem.ATTRIBUTE_MEMBER_NOT_SETTABLE, name.span(), name);
        }
        return PseudoType.ERROR;
    }

    private static boolean isSettable(MemberSymbol member) {
        MemberSymbol writer = member instanceof PropertySymbol property ? property.setter() : member;
        return writer != null
                && writer.accessibility() == Accessibility.PUBLIC
                && !member.isStatic()
                && !(member instanceof FieldSymbol field && field.isReadOnly());
    }

    private void checkConstant(Expr value) {
        switch (value) {
            case Expr.Literal _, Expr.TypeOf _, Expr.Invalid _ -> {}
            case Expr.Convert boxed -> checkConstant(boxed.operand());
            case Expr.NewArray array -> array.elements().forEach(this::checkConstant);
            default -> report(BindingProblem.ATTRIBUTE_ARGUMENT_NOT_CONSTANT, value.span());
        }
    }
}
