package varsharp.binding;

import varsharp.api.Problem;
import varsharp.binding.calls.AwaitBinder;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.calls.IndexBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.creation.CollectionBinder;
import varsharp.binding.creation.CreationBinder;
import varsharp.binding.creation.InterpolationBinder;
import varsharp.binding.lambdas.LambdaBinder;
import varsharp.binding.names.MemberAccessBinder;
import varsharp.binding.names.NameBinder;
import varsharp.binding.operators.AssignmentBinder;
import varsharp.binding.operators.BinaryBinder;
import varsharp.binding.operators.ConditionalBinder;
import varsharp.binding.operators.UnaryBinder;
import varsharp.binding.patterns.CastBinder;
import varsharp.binding.patterns.PatternBinder;
import varsharp.binding.statements.SwitchBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.TupleBinder;
import varsharp.binding.variables.ThisBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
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
final class ExpressionBinder extends ExpressionTopic {

    private final ArrayBinder arrayBinder;
    private final AssignmentBinder assignmentBinder;
    private final AwaitBinder awaitBinder;
    private final BinaryBinder binaryBinder;
    private final CallBinder callBinder;
    private final CastBinder castBinder;
    private final CollectionBinder collectionBinder;
    private final ConditionalBinder conditionalBinder;
    private final ConstantBinder constantBinder;
    private final CreationBinder creationBinder;
    private final IndexBinder indexBinder;
    private final InterpolationBinder interpolationBinder;
    private final LambdaBinder lambdaBinder;
    private final MemberAccessBinder memberAccessBinder;
    private final NameBinder nameBinder;
    private final PatternBinder patternBinder;
    private final SwitchBinder switchBinder;
    private final ThisBinder thisBinder;
    private final TupleBinder tupleBinder;
    private final UnaryBinder unaryBinder;

    ExpressionBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            AssignmentBinder assignmentBinder,
            AwaitBinder awaitBinder,
            BinaryBinder binaryBinder,
            CallBinder callBinder,
            CastBinder castBinder,
            CollectionBinder collectionBinder,
            ConditionalBinder conditionalBinder,
            ConstantBinder constantBinder,
            CreationBinder creationBinder,
            IndexBinder indexBinder,
            InterpolationBinder interpolationBinder,
            LambdaBinder lambdaBinder,
            MemberAccessBinder memberAccessBinder,
            NameBinder nameBinder,
            PatternBinder patternBinder,
            SwitchBinder switchBinder,
            ThisBinder thisBinder,
            TupleBinder tupleBinder,
            UnaryBinder unaryBinder) {
        super(context, operands);
        this.arrayBinder = arrayBinder;
        this.assignmentBinder = assignmentBinder;
        this.awaitBinder = awaitBinder;
        this.binaryBinder = binaryBinder;
        this.callBinder = callBinder;
        this.castBinder = castBinder;
        this.collectionBinder = collectionBinder;
        this.conditionalBinder = conditionalBinder;
        this.constantBinder = constantBinder;
        this.creationBinder = creationBinder;
        this.indexBinder = indexBinder;
        this.interpolationBinder = interpolationBinder;
        this.lambdaBinder = lambdaBinder;
        this.memberAccessBinder = memberAccessBinder;
        this.nameBinder = nameBinder;
        this.patternBinder = patternBinder;
        this.switchBinder = switchBinder;
        this.thisBinder = thisBinder;
        this.tupleBinder = tupleBinder;
        this.unaryBinder = unaryBinder;
    }

    /** Binds an expression without yet asking whether it can be read or written. */
    Term bind(Syntax syntax) {
        if (function().isLambda()) {
            function().expressions().add(syntax);
        }
        return switch ((varsharp.syntax.Expr) syntax) {
            case Name name -> nameBinder.bind(name, NameBinder.Position.PLAIN);
            case Literal literal
            when ArrayBinder.utf8Text(literal) != null ->
                Term.of(arrayBinder.utf8(literal.span(), ArrayBinder.utf8Text(literal)));
            case Literal literal -> constantBinder.literal(literal);
            case MemberAccess access -> memberAccessBinder.bind(access, false);
            case Invocation call -> Term.of(callBinder.bind(call));
            case Binary sum
            when sum.right() instanceof InterpolatedString && InterpolationBinder.asOne(sum) != null ->
                interpolationBinder.bind(InterpolationBinder.asOne(sum));
            case Binary sum
            when ArrayBinder.utf8Text(sum) != null -> Term.of(arrayBinder.utf8(sum.span(), ArrayBinder.utf8Text(sum)));
            case Binary binary -> Term.of(binaryBinder.bind(binary));
            case Assignment assignment -> Term.of(assignmentBinder.bind(assignment, true));
            case Unary unary -> unaryBinder.bind(unary);
            case ElementAccess access -> Term.of(indexBinder.bind(access));
            case Parenthesized parenthesized -> parenthesized(parenthesized);
            case This self -> Term.of(thisBinder.explicitThis(self.span()));
            case Cast cast -> Term.of(castBinder.cast(cast));
            case ObjectCreation creation -> creationBinder.bind(creation);
            case Conditional conditional -> conditionalBinder.bind(conditional);
            case InterpolatedString text -> interpolationBinder.bind(text);
            case Lambda lambda -> lambdaBinder.bind(lambda);
            case TypeName name -> typeName(name);
            case Tuple tuple -> tupleBinder.literal(tuple);
            case ConditionalAccess access -> Term.of(conditionalBinder.access(access));
            case ConditionalReceiver _ -> Term.of(conditionalBinder.receiver());
            case Range range -> Term.of(indexBinder.range(range));
            case As as -> Term.of(castBinder.as(as));
            case Is is -> Term.of(patternBinder.is(is));
            case Switch choice -> switchBinder.expression(choice);
            case With with -> Term.of(creationBinder.with(with));
            case Await await -> Term.of(awaitBinder.bind(await));
            case Checked checked ->
                context.within(context.scope().withOverflow(checked.isChecked()), () -> term(checked.operand()));
            case TypeOf typeOf -> Term.of(typeOf(typeOf));
            case SizeOf sizeOf -> Term.of(constantBinder.sizeOf(sizeOf));
            case Default zero -> constantBinder.defaultValue(zero);
            case AnonymousObject creation -> Term.of(creationBinder.anonymous(creation));
            case ArrayCreation creation -> Term.of(arrayBinder.bind(creation));
            case ImplicitArrayCreation creation -> Term.of(arrayBinder.bind(creation));
            case StackAlloc creation -> Term.of(arrayBinder.bind(creation));
            case varsharp.syntax.Expr.Collection collection -> collectionBinder.bind(collection);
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
        Symbol symbol = outerScope().bindNamespaceOrType(name.type(), context.diagnostics());
        return symbol == null || symbol == PseudoType.ERROR
                ? Term.of(BoundNodes.invalid(name.span()))
                : new Term.Container(name.span(), symbol);
    }

    private Expr typeOf(TypeOf syntax) {
        TypeSymbol operand = reportVariableAsType(syntax.type())
                ? PseudoType.ERROR
                : outerScope().bindTypeOfOperand(syntax.type(), context.diagnostics());
        return new Expr.TypeOf(syntax.span(), types().library("System.Type"), operand, isUnbound(syntax.type()));
    }

    private static boolean isUnbound(TypeSyntax type) {
        return type instanceof TypeSyntax.Named named
                && (named.typeArguments().isEmpty()
                        ? isUnbound(named.qualifier())
                        : named.typeArguments().getFirst() instanceof TypeSyntax.Omitted);
    }
}
