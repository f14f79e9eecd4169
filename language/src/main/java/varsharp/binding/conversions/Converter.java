package varsharp.binding.conversions;

import varsharp.api.Span;
import varsharp.binding.calls.DelegateBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.values.PredefinedConversions;
import varsharp.binding.values.TupleBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.RefProblem;
import varsharp.resolution.Conversion;
import varsharp.resolution.Operand;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;

/** Applies conversions. */
public final class Converter extends ExpressionTopic {

    private final ConversionErrors conversionErrors;
    private final DelegateBinder delegateBinder;
    private final PredefinedConversions predefinedConversions;
    private final TupleBinder tupleBinder;
    private final SpanConverter spanConverter;

    public Converter(
            BindingContext context,
            Operands operands,
            ConversionErrors conversionErrors,
            DelegateBinder delegateBinder,
            PredefinedConversions predefinedConversions,
            TupleBinder tupleBinder,
            SpanConverter spanConverter) {
        super(context, operands);
        this.spanConverter = spanConverter;
        this.conversionErrors = conversionErrors;
        this.delegateBinder = delegateBinder;
        this.predefinedConversions = predefinedConversions;
        this.tupleBinder = tupleBinder;
    }

    /** Finishes a term at its own type. */
    public Expr atOwnType(Term term) {
        return switch (term) {
            case Term.Value value -> value.expr();
            case Term.TupleLiteral tuple -> tupleBinder.atOwnType(tuple);
            case Term.Pending pending
            when pending.type() != null -> pending.finish().apply(pending.type());
            case Term.Pending pending when pending.isNull() -> pending.finish().apply(types().objectType());
            case Term.Pending pending -> {
                pending.reportTypeless().run();
                yield abandon(term.span(), term);
            }
            case Term.Methods _, UnboundLambda _ -> delegateBinder.atOwnType(term);
            case Term.Container _, Term.TypeOrValue _, Term.Event _ -> natural(readable(term));
        };
    }

    private Expr explicitly(Span span, Term term, TypeSymbol target) {
        return convert(span, term, target, true);
    }

    /** Converts implicitly, or as a cast does. */
    public Expr apply(Span span, Term term, TypeSymbol target, boolean isCast) {
        if (Types.containsError(target) || term.isError()) {
            return BoundNodes.invalid(span, discard(term));
        }
        boolean isFunction = term instanceof UnboundLambda || term instanceof Term.Methods;
        if (isFunction && resolver().conversions().delegateOf(target) != null) {
            return delegateBinder.toDelegate(span, term, (NamedType) target);
        }
        Conversion conversion = isCast
                ? resolver().conversions().explicit(term.operand(), target)
                : resolver().conversions().implicit(term.operand(), target);
        if (conversion.kind() == Conversion.Kind.REFERENCE
                && Types.is(term.type(), Types.LOCK, 0)
                && !outerScope().isLibrary()) {
            report(RefProblem.LOCK_AS_OBJECT, term.span());
        }
        if (target == types().objectType() && !outerScope().isLibrary()) {
            context.program().treeUses().notePrinted(term.type());
        }
        return switch (conversion.kind()) {
            case NONE -> failure(span, term, target, isCast);
            case AMBIGUOUS -> {
                report(BindingProblem.AMBIGUOUS_CONVERSION, span, term.description(), target);
                yield abandon(span, term);
            }
            case USER_DEFINED -> userDefined(span, term, conversion, target);
            case TARGET_TYPED -> targetTyped(span, term, target, isCast);
            case IDENTITY -> natural(term);
            case SPAN, INLINE_ARRAY -> spanConverter.convert(span, natural(term), (NamedType) target);
            case TUPLE -> tupleBinder.convertValue(span, natural(term), (NamedType) target, isCast);
            case NULLABLE -> nullable(span, natural(term), target, isCast);
            case NUMERIC, ENUM, REFERENCE, BOXING, UNBOXING, NATURAL_DELEGATE ->
                predefinedConversions.predefined(span, natural(term), target);
        };
    }

    private Expr discard(Term term) {
        return switch (term) {
            case Term.Value value -> value.expr();
            case Term.TupleLiteral tuple ->
                abandon(tuple.span(), tuple.elements().toArray(new Term[0]));
            case Term.Pending pending -> pending.finish().apply(PseudoType.ERROR);
            case UnboundLambda lambda -> lambda.abandon();
            case Term.Methods group when group.receiver() instanceof Receiver.OfValue of -> of.value();
            default -> BoundNodes.invalid(term.span());
        };
    }

    private Expr targetTyped(Span span, Term term, TypeSymbol target, boolean isCast) {
        Expr made = term instanceof Term.TupleLiteral tuple
                ? tupleBinder.finish(tuple, (NamedType) target.stripNullable(), isCast)
                : ((Term.Pending) term).finish().apply(target);
        return made.type().isSameAs(target) ? made : predefinedConversions.predefined(span, made, target);
    }

    private Expr nullable(Span span, Expr operand, TypeSymbol target, boolean isCast) {
        TypeSymbol from = operand.type().stripNullable();
        TypeSymbol to = target.stripNullable();
        if (!operand.type().isNullable()) {
            return predefinedConversions.predefined(span, convert(span, Term.of(operand), to, isCast), target);
        }
        if (!from.isTuple() || from.isSameAs(to)) {
            return predefinedConversions.predefined(span, operand, target);
        }
        return target.isNullable()
                ? predefinedConversions.lifted(
                        span, operand, target, value -> convert(span, Term.of(value), to, isCast))
                : convert(span, Term.of(BoundNodes.unwrap(operand)), to, isCast);
    }

    private Expr userDefined(Span span, Term term, Conversion conversion, TypeSymbol target) {
        MethodSymbol operator = inContext(conversion.method());
        checkObsolete(operator, span);
        Expr argument = explicitly(span, term, conversion.from());
        Expr call = conversion.lifted()
                ? predefinedConversions.lifted(
                        span, argument, conversion.to(), value -> BoundNodes.call(span, null, operator, value))
                : BoundNodes.call(span, null, operator, argument);
        return explicitly(span, Term.of(call), target);
    }

    private Expr failure(Span span, Term term, TypeSymbol target, boolean isCast) {
        int errors = context.diagnostics().errorCount();
        if (failsInItsParts(term, target, isCast)) {
            Expr made = targetTyped(span, term, target, isCast);
            if (context.diagnostics().errorCount() == errors) {
                report(BindingProblem.NO_CONVERSION, span, term.description(), target);
            }
            return BoundNodes.invalid(span, made);
        }
        conversionErrors.reportFailure(span, term, target, isCast);
        return abandon(span, term);
    }

    private boolean failsInItsParts(Term term, TypeSymbol target, boolean isCast) {
        return switch (term.operand()) {
            case Operand.Tuple tuple ->
                target.stripNullable() instanceof NamedType named
                        && named.isTuple()
                        && named.tupleTypes().size() == tuple.elements().size();
            case Operand.Choice choice -> choice.type() == null || !isCast;
            case Operand.Collection _ -> CollectionTypes.elementOf(target.stripNullable()) != null;
            case Operand other -> other == Operand.Bare.NEW;
        };
    }
}
