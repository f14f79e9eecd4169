package varsharp.binding.names;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.variables.ThisBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Base;
import varsharp.syntax.Expr.ConditionalReceiver;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Identifier;

/** An expression with a dot: finds out what stands before it. */
public final class MemberAccessBinder extends ExpressionTopic {

    private final MemberBinder memberBinder;
    private final NameBinder nameBinder;
    private final ThisBinder thisBinder;

    public MemberAccessBinder(
            BindingContext context,
            Operands operands,
            MemberBinder memberBinder,
            NameBinder nameBinder,
            ThisBinder thisBinder) {
        super(context, operands);
        this.memberBinder = memberBinder;
        this.nameBinder = nameBinder;
        this.thisBinder = thisBinder;
    }

    public Term bind(MemberAccess syntax, boolean invoked) {
        Span span = syntax.span();
        if (syntax.target() instanceof Base base) {
            return memberBinder.member(
                    span,
                    new Receiver.OfValue(thisBinder.base(base.span()), true),
                    syntax.name(),
                    syntax.typeArguments(),
                    invoked);
        }
        Term target = syntax.target() instanceof Name simple
                ? nameBinder.bind(simple, NameBinder.Position.BEFORE_DOT)
                : term(syntax.target());
        if (target instanceof Term.Container container && container.symbol() instanceof NamespaceSymbol namespace) {
            return inNamespace(syntax, namespace);
        }
        Receiver receiver = switch (target) {
            case Term.Container container -> new Receiver.OfType((TypeSymbol) container.symbol());
            case Term.TypeOrValue both -> new Receiver.Either(both);
            default -> new Receiver.OfValue(beforeDot(target, syntax), false);
        };
        // After `?.`, errors about the name point at its dot.
        Identifier name = syntax.target() instanceof ConditionalReceiver
                ? new Identifier(span, syntax.name().text())
                : syntax.name();
        return memberBinder.member(span, receiver, name, syntax.typeArguments(), invoked);
    }

    private Expr beforeDot(Term target, MemberAccess syntax) {
        Term term = context.mentions().isInNameof() ? asValue(target) : readable(target);
        if (term instanceof Term.Methods group) {
            return error(BindingProblem.METHOD_AS_VALUE, group.name().span(), group.name());
        }
        boolean isVoid = term.isVoid();
        if (isVoid || term.isNull() || term instanceof UnboundLambda) {
            int start = syntax.target().span().end();
            int end = syntax.name().span().start();
            Span dot = syntax.span().file().span(start, end);
            report(BindingProblem.UNARY_OPERAND, isVoid ? dot : syntax.span(), ".", term.description());
            return abandon(syntax.span(), term);
        }
        return natural(term);
    }

    private Term inNamespace(MemberAccess syntax, NamespaceSymbol namespace) {
        String name = syntax.name().text();
        Lookup lookup = outerScope()
                .lookupMember(namespace, name, syntax.typeArguments().size(), false, null);
        if (lookup.isFound()) {
            return memberBinder.found(syntax.span(), syntax.name(), syntax.typeArguments(), null, lookup);
        }
        if (!lookup.isMissing()) {
            lookup.report(syntax.name().span(), context.diagnostics());
        } else if (!outerScope().reportUnsupported(namespace, name, syntax.span(), context.diagnostics())) {
            report(BindingProblem.NOT_IN_NAMESPACE, syntax.span(), name, namespace.displayName());
        }
        return Term.of(BoundNodes.invalid(syntax.span()));
    }
}
