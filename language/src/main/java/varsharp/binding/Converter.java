package varsharp.binding;

import java.util.function.Function;
import varsharp.bound.Expr;
import varsharp.declarations.LackingPart;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.ConstantFolder;
import varsharp.resolution.Conversion;
import varsharp.resolution.Operand;
import varsharp.source.Span;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.As;
import varsharp.syntax.Expr.Cast;

/** Applies conversions, and says why one does not exist. */
final class Converter extends Topic {
    Converter(Binder binder) {
        super(binder);
    }

    /** Finishes a term at its own type. */
    Expr atOwnType(Term term) {
        return switch (term) {
            case Term.Value value -> value.expr();
            case Term.TupleLiteral tuple -> binder.tuples.atOwnType(tuple);
            case Term.Pending pending
            when pending.type() != null -> pending.finish().apply(pending.type());
            case Term.Pending pending when pending.isNull() -> pending.finish().apply(types().objectType());
            case Term.Pending pending -> {
                pending.reportTypeless().run();
                yield abandon(term.span(), term);
            }
            case Term.Methods _, UnboundLambda _ -> binder.delegates.atOwnType(term);
            case Term.Container _, Term.TypeOrValue _, Term.Event _ -> natural(binder.expressions.readable(term));
        };
    }

    Expr implicitly(Term term, TypeSymbol target) {
        if (term instanceof Term.Value value && value.expr().type() == target) {
            return value.expr();
        }
        return convert(term.span(), term, target, false);
    }

    Expr explicitly(Span span, Term term, TypeSymbol target) {
        return convert(span, term, target, true);
    }

    Expr cast(Cast syntax) {
        TypeSymbol target = bindType(syntax.type());
        Term operand = operand(syntax.operand());
        Span span = syntax.span();
        if (target instanceof NamedType named && named.isStatic()) {
            report(BindingProblem.CAST_TO_STATIC, span, target);
            return abandon(span, operand);
        }
        Expr result = explicitly(span, operand, target);
        if (result instanceof Expr.Literal literal) {
            return new Expr.Literal(span, target, literal.constant(), literal.isComputed());
        }
        // Even a cast that changes nothing gives a value, and never the variable.
        boolean isFresh = result instanceof Expr.Convert
                && result.type() == target
                && result.span().equals(span);
        return isFresh || result.type().isError() ? result : new Expr.Convert(span, target, result, false);
    }

    /** Converts implicitly, or as a cast does. */
    Expr convert(Span span, Term term, TypeSymbol target, boolean isCast) {
        if (Types.containsError(target) || term.isError()) {
            return Nodes.invalid(span, discard(term));
        }
        boolean isFunction = term instanceof UnboundLambda || term instanceof Term.Methods;
        if (isFunction && resolver().conversions().delegateOf(target) != null) {
            return binder.delegates.toDelegate(span, term, (NamedType) target);
        }
        Conversion conversion = isCast
                ? resolver().conversions().explicit(term.operand(), target)
                : resolver().conversions().implicit(term.operand(), target);
        return switch (conversion.kind()) {
            case NONE -> failure(span, term, target, isCast);
            case AMBIGUOUS -> {
                report(BindingProblem.AMBIGUOUS_CONVERSION, span, term.description(), target);
                yield abandon(span, term);
            }
            case USER_DEFINED -> userDefined(span, term, conversion, target);
            case TARGET_TYPED -> targetTyped(span, term, target, isCast);
            case IDENTITY -> natural(term);
            case TUPLE -> binder.tuples.convertValue(span, natural(term), (NamedType) target, isCast);
            case NULLABLE -> nullable(span, natural(term), target, isCast);
            case NUMERIC, ENUM, REFERENCE, BOXING, UNBOXING, NATURAL_DELEGATE ->
                predefined(span, natural(term), target);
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
            default -> Nodes.invalid(term.span());
        };
    }

    private Expr targetTyped(Span span, Term term, TypeSymbol target, boolean isCast) {
        Expr made = term instanceof Term.TupleLiteral tuple
                ? binder.tuples.finish(tuple, (NamedType) target.stripNullable(), isCast)
                : ((Term.Pending) term).finish().apply(target);
        return made.type().isSameAs(target) ? made : predefined(span, made, target);
    }

    /** A conversion between two types that needs no user's code. A constant stays one where it can. */
    Expr predefined(Span span, Expr operand, TypeSymbol target) {
        TypeSymbol source = operand.type();
        if (source.isError() || source == target) {
            return operand;
        }
        Constant constant = Nodes.constantOf(operand);
        if (constant != null && constant.value() == null && target.isReferenceType()) {
            return Nodes.nullOf(span, target);
        }
        if (constant != null
                && source.stripEnum().special().isNumeric()
                && target.stripEnum().special().isNumeric()) {
            try {
                Constant folded = ConstantFolder.convert(constant, source, target, binder.scope.checksConstants());
                if (folded != null) {
                    return new Expr.Literal(span, target, folded);
                }
            } catch (ConstantFolder.Failure _) {
                boolean isDecimal = source.is(SpecialType.DECIMAL) || target.is(SpecialType.DECIMAL);
                return error(
                        isDecimal ? BindingProblem.CONSTANT_OUT_OF_RANGE : BindingProblem.CONSTANT_CAST_OVERFLOW,
                        span,
                        text(constant, source),
                        target);
            }
        }
        return new Expr.Convert(span, target, operand, binder.scope.isChecked());
    }

    private static String text(Constant constant, TypeSymbol type) {
        return switch (type.stripEnum().special()) {
            case UINT -> Integer.toUnsignedString((Integer) constant.value());
            case ULONG -> Long.toUnsignedString((Long) constant.value());
            default -> String.valueOf(constant.value());
        };
    }

    private Expr nullable(Span span, Expr operand, TypeSymbol target, boolean isCast) {
        TypeSymbol from = operand.type().stripNullable();
        TypeSymbol to = target.stripNullable();
        if (!operand.type().isNullable()) {
            return predefined(span, convert(span, Term.of(operand), to, isCast), target);
        }
        if (!from.isTuple() || from.isSameAs(to)) {
            return predefined(span, operand, target);
        }
        return target.isNullable()
                ? lifted(span, operand, target, value -> convert(span, Term.of(value), to, isCast))
                : convert(span, Term.of(Nodes.unwrap(operand)), to, isCast);
    }

    /** Applies an operation to the value inside a nullable; null gives null. */
    Expr lifted(Span span, Expr operand, TypeSymbol result, Function<Expr, Expr> operation) {
        LocalSymbol inside = temporary(operand.type().stripNullable(), span);
        return new Expr.NullConditional(span, result, operand, inside, operation.apply(Nodes.read(inside, span)));
    }

    private Expr userDefined(Span span, Term term, Conversion conversion, TypeSymbol target) {
        MethodSymbol operator = conversion.method();
        checkObsolete(operator, span);
        Expr argument = explicitly(span, term, conversion.from());
        Expr call = conversion.lifted()
                ? lifted(span, argument, conversion.to(), value -> Nodes.call(span, null, operator, value))
                : Nodes.call(span, null, operator, argument);
        return explicitly(span, Term.of(call), target);
    }

    private Expr failure(Span span, Term term, TypeSymbol target, boolean isCast) {
        int errors = binder.diagnostics.errorCount();
        if (failsInItsParts(term, target, isCast)) {
            Expr made = targetTyped(span, term, target, isCast);
            if (binder.diagnostics.errorCount() == errors) {
                report(BindingProblem.NO_CONVERSION, span, term.description(), target);
            }
            return Nodes.invalid(span, made);
        }
        reportFailure(span, term, target, isCast);
        return abandon(span, term);
    }

    private boolean failsInItsParts(Term term, TypeSymbol target, boolean isCast) {
        return switch (term.operand()) {
            case Operand.Tuple tuple ->
                target.stripNullable() instanceof NamedType named
                        && named.isTuple()
                        && named.tupleTypes().size() == tuple.elements().size();
            case Operand.Choice choice -> choice.type() == null || !isCast;
            case Operand.Collection _ -> resolver().conversions().collectionElement(target.stripNullable()) != null;
            case Operand other -> other == Operand.Bare.NEW;
        };
    }

    /** Says why a term does not convert, without finishing it. */
    void reportFailure(Span span, Term term, TypeSymbol target, boolean isCast) {
        checkLacking(term.type(), LackingPart.conversionTo(target), span);
        if (term.isNull()) {
            report(
                    target instanceof TypeParameter && !isCast
                            ? BindingProblem.NULL_TO_TYPE_PARAMETER
                            : BindingProblem.NULL_TO_VALUE_TYPE,
                    span,
                    target);
        } else if (term.type() == null) {
            reportTypelessFailure(span, term, target, isCast);
        } else if (term instanceof Term.Value value && binder.refSafety.isStackAllocation(value.expr())) {
            report(BindingProblem.STACKALLOC_CONVERSION, span, term.type(), target);
        } else if (isCast) {
            report(BindingProblem.NO_CAST, span, term.type(), target);
        } else if (!resolver().conversions().explicit(term.operand(), target).exists()) {
            report(BindingProblem.NO_CONVERSION, span, term.type(), target);
        } else if (!(term instanceof Term.Value value && reportConstantFailure(span, value.expr(), target))) {
            report(BindingProblem.CAST_NEEDED, span, term.type(), target);
        }
    }

    private void reportTypelessFailure(Span span, Term term, TypeSymbol target, boolean isCast) {
        boolean takesDelegates = types().special(SpecialType.MULTICAST_DELEGATE).isSubtypeOf(target);
        switch (term) {
            case Term.Methods group
            when takesDelegates ->
                binder.delegates.reportNoNaturalType(group.name().span(), term);
            case UnboundLambda _ when takesDelegates -> binder.delegates.reportNoNaturalType(term.span(), term);
            case Term.Methods group
            when !isCast ->
                report(BindingProblem.METHOD_TO_NON_DELEGATE, group.name().span(), group.name(), target);
            case Term.Methods _ -> report(BindingProblem.NO_CAST, span, term.description(), target);
            case UnboundLambda _ -> report(BindingProblem.LAMBDA_TO_NON_DELEGATE, term.span(), target);
            case Term.TupleLiteral tuple ->
                report(BindingProblem.TUPLE_TO_OTHER, span, tuple.elements().size(), target);
            case Term.Pending pending
            when pending.operand() instanceof Operand.Collection ->
                report(BindingProblem.COLLECTION_TO_OTHER, span, target);
            default -> report(BindingProblem.NO_CONVERSION, span, term.description(), target);
        }
    }

    private boolean reportConstantFailure(Span span, Expr value, TypeSymbol target) {
        Constant constant = Nodes.constantOf(value);
        TypeSymbol source = value.type();
        if (constant == null
                || !source.special().isNumeric()
                || !target.special().isNumeric()) {
            return false;
        }
        boolean toFloat = target.is(SpecialType.FLOAT);
        if (source.is(SpecialType.DOUBLE)
                && (toFloat || target.is(SpecialType.DECIMAL))
                && isNumberToken(value.span())) {
            report(BindingProblem.DOUBLE_LITERAL_NEEDS_SUFFIX, span, target, toFloat ? "F" : "M");
            return true;
        }
        try {
            ConstantFolder.convert(constant, source, target, true);
            return false;
        } catch (ConstantFolder.Failure _) {
            boolean narrowsImplicitly = source.is(SpecialType.INT)
                    ? !target.is(SpecialType.CHAR)
                    : source.is(SpecialType.LONG) && target.is(SpecialType.ULONG);
            if (narrowsImplicitly) {
                report(BindingProblem.CONSTANT_OUT_OF_RANGE, span, text(constant, source), target);
            }
            return narrowsImplicitly;
        }
    }

    private static boolean isNumberToken(Span span) {
        return span.text().matches("[0-9._]+([eE][-+]?[0-9]+)?[dD]?");
    }

    Expr as(As syntax) {
        Span span = syntax.span();
        Term term = operand(syntax.operand());
        TypeSymbol target = bindType(syntax.type());
        if (!Types.acceptsNull(target)) {
            report(
                    target instanceof TypeParameter ? BindingProblem.AS_TYPE_PARAMETER : BindingProblem.AS_VALUE_TYPE,
                    span,
                    target);
            return abandon(span, term);
        }
        if (term.isNull()) {
            return new Expr.Default(span, target);
        }
        Expr operand = binder.patterns.tested(term, span);
        if (!binder.patterns.mayHaveType(operand.type(), target)) {
            report(BindingProblem.AS_IMPOSSIBLE, span, operand.type(), target);
        }
        return new Expr.As(span, target, operand);
    }
}
