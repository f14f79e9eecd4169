package varsharp.binding;

import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Problem;
import varsharp.resolution.Operand;
import varsharp.resolution.OperatorChoice;
import varsharp.resolution.PrefixOperator;
import varsharp.source.Span;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.AnonymousObject;
import varsharp.syntax.Expr.ArrayCreation;
import varsharp.syntax.Expr.As;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Await;
import varsharp.syntax.Expr.Base;
import varsharp.syntax.Expr.Binary;
import varsharp.syntax.Expr.Cast;
import varsharp.syntax.Expr.Checked;
import varsharp.syntax.Expr.Conditional;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.ConditionalReceiver;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.Default;
import varsharp.syntax.Expr.ElementAccess;
import varsharp.syntax.Expr.ImplicitArrayCreation;
import varsharp.syntax.Expr.ImplicitElementAccess;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.InterpolatedString;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Lambda;
import varsharp.syntax.Expr.Literal;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.ObjectCreation;
import varsharp.syntax.Expr.Parenthesized;
import varsharp.syntax.Expr.Query;
import varsharp.syntax.Expr.Range;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.SizeOf;
import varsharp.syntax.Expr.StackAlloc;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.This;
import varsharp.syntax.Expr.Throw;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Expr.TypeName;
import varsharp.syntax.Expr.TypeOf;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Expr.With;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** Sends each kind of expression to its topic. */
final class ExpressionBinder extends Topic {
    ExpressionBinder(Binder binder) {
        super(binder);
    }

    /** Binds an expression without yet asking whether it can be read or written. */
    Term term(Syntax syntax) {
        if (function().isLambda()) {
            function().expressions().add(syntax);
        }
        return switch ((varsharp.syntax.Expr) syntax) {
            case Name name -> binder.names.bind(name, NameBinder.Usage.PLAIN);
            case Literal literal -> binder.constants.literal(literal);
            case MemberAccess access -> binder.members.bind(access, false);
            case Invocation call -> Term.of(binder.calls.bind(call));
            case Binary binary -> Term.of(binder.binaries.bind(binary));
            case Assignment assignment -> Term.of(binder.assignments.bind(assignment, true));
            case Unary unary -> binder.unaries.bind(unary);
            case ElementAccess access -> Term.of(binder.indexing.bind(access));
            case Parenthesized parenthesized -> parenthesized(parenthesized);
            case This self -> Term.of(binder.names.explicitThis(self.span()));
            case Cast cast -> Term.of(binder.converter.cast(cast));
            case ObjectCreation creation -> binder.creations.bind(creation);
            case Conditional conditional -> binder.conditionals.bind(conditional);
            case InterpolatedString text -> new InterpolationBinder(binder, text).bind();
            case Lambda lambda -> new UnboundLambda(binder, lambda);
            case TypeName name -> typeName(name);
            case Tuple tuple -> binder.tuples.literal(tuple);
            case ConditionalAccess access -> Term.of(binder.conditionals.access(access));
            case ConditionalReceiver _ -> Term.of(binder.conditionals.receiver());
            case Range range -> Term.of(binder.indexing.range(range));
            case As as -> Term.of(binder.converter.as(as));
            case Is is -> Term.of(binder.patterns.is(is));
            case Switch choice -> binder.switches.expression(choice);
            case With with -> Term.of(binder.creations.with(with));
            case Await await -> Term.of(binder.awaits.bind(await));
            case Checked checked ->
                binder.within(binder.scope.withOverflow(checked.isChecked()), () -> term(checked.operand()));
            case TypeOf typeOf -> Term.of(typeOf(typeOf));
            case SizeOf sizeOf -> Term.of(binder.constants.sizeOf(sizeOf));
            case Default zero -> binder.constants.defaultValue(zero);
            case AnonymousObject creation -> Term.of(binder.creations.anonymous(creation));
            case ArrayCreation creation -> Term.of(binder.arrays.bind(creation));
            case ImplicitArrayCreation creation -> Term.of(binder.arrays.bind(creation));
            case StackAlloc creation -> Term.of(binder.arrays.bind(creation));
            case varsharp.syntax.Expr.Collection collection -> new CollectionBinder(binder, collection).bind();
            case Query query -> term(query.translation());
            case Base _ -> misplaced(syntax, BindingProblem.BASE_ALONE);
            case Throw _ -> misplaced(syntax, BindingProblem.MISPLACED_THROW);
            case Initializer _ -> misplaced(syntax, BindingProblem.MISPLACED_ARRAY_INITIALIZER);
            case Ref _, ImplicitElementAccess _ -> misplaced(syntax, BindingProblem.MISPLACED_TERM);
            case Declaration _ -> misplaced(syntax, BindingProblem.MISPLACED_DECLARATION);
        };
    }

    private Term misplaced(Syntax syntax, Problem problem) {
        return Term.of(error(problem, syntax.span()));
    }

    private Term parenthesized(Parenthesized syntax) {
        Term inner = term(syntax.inner());
        return inner instanceof Term.Container ? readable(inner) : inner;
    }

    private Term typeName(TypeName name) {
        Symbol symbol = outerScope().bindNamespaceOrType(name.type(), binder.diagnostics);
        return symbol == null || symbol == PseudoType.ERROR
                ? Term.of(Nodes.invalid(name.span()))
                : new Term.Container(name.span(), symbol);
    }

    private Expr typeOf(TypeOf syntax) {
        TypeSymbol operand = binder.names.reportVariableAsType(syntax.type())
                ? PseudoType.ERROR
                : outerScope().bindTypeOfOperand(syntax.type(), binder.diagnostics);
        return new Expr.TypeOf(syntax.span(), types().library("System.Type"), operand, isUnbound(syntax.type()));
    }

    private static boolean isUnbound(TypeSyntax type) {
        return type instanceof TypeSyntax.Named named
                && (named.typeArguments().isEmpty()
                        ? isUnbound(named.qualifier())
                        : named.typeArguments().getFirst() instanceof TypeSyntax.Omitted);
    }

    /** Binds an operand in one of the places where a throw expression may stand. */
    Term operandOrThrow(Syntax syntax) {
        if (!(syntax instanceof Throw thrown)) {
            return operand(syntax);
        }
        Expr exception = exception(thrown.exception());
        Span span = syntax.span();
        return pending(
                span,
                Operand.Bare.THROW,
                () -> report(BindingProblem.MISPLACED_THROW, span),
                type -> new Expr.Throw(span, type, exception));
    }

    Expr exception(Syntax syntax) {
        return value(syntax, types().library(Types.EXCEPTION));
    }

    /** Checks that a term is something that can be read. */
    Term readable(Term term) {
        Term value = asValue(term);
        if (value instanceof Term.Value typed) {
            binder.variables.checkGetter(typed.expr());
        }
        TypeSymbol type = switch (value) {
            case Term.Value typed -> typed.expr().type();
            case Term.TupleLiteral tuple -> tuple.type();
            default -> null;
        };
        // A constant is evaluated while the fields of structs may still be unknown.
        boolean isRefused = binder.member != null && binder.program.refusesSize(type, value.span(), binder.diagnostics);
        return isRefused ? Term.of(Nodes.invalid(value.span())) : value;
    }

    /** Rejects types and namespaces, and takes an event to be its field. */
    Term asValue(Term term) {
        return switch (term) {
            case Term.Container container -> Term.of(notAValue(container));
            case Term.TypeOrValue both -> asValue(both.value().get());
            case Term.Event event -> Term.of(binder.members.eventField(event));
            default -> term;
        };
    }

    private Expr notAValue(Term.Container container) {
        return container.symbol() instanceof TypeSymbol type
                ? error(BindingProblem.TYPE_AS_VALUE, container.span(), type)
                : error(
                        BindingProblem.WRONG_KIND_OF_NAME,
                        container.span(),
                        container.symbol().displayName(),
                        "namespace",
                        "variable");
    }

    /** Binds the condition of a statement or of {@code ?:}. */
    Expr condition(Syntax syntax) {
        return truth(operand(syntax), PrefixOperator.TRUE);
    }

    /** Tests a value with its conversion to bool, or else with its operator {@code true} or {@code false}. */
    Expr truth(Term term, PrefixOperator test) {
        TypeSymbol bool = types().boolType();
        if (term.type() != null && term.type() != bool && !converts(term, bool)) {
            OperatorChoice choice = resolver().operators().unary(test, term.operand());
            if (choice.kind() == OperatorChoice.Kind.USER_DEFINED && !choice.lifted()) {
                return Nodes.call(term.span(), null, choice.method(), convert(term, choice.left()));
            }
        }
        Expr value = convert(term, bool);
        return test == PrefixOperator.TRUE ? value : Nodes.not(value);
    }
}
