package varsharp.binding.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.PredefinedConversions;
import varsharp.binding.variables.InlineArrays;
import varsharp.binding.variables.ThisBinder;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
import varsharp.resolution.Overload;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Base;
import varsharp.syntax.Expr.ElementAccess;
import varsharp.syntax.Expr.Range;

/** Element access, indices from the end, and ranges. */
public final class IndexBinder extends ExpressionTopic {
    private static final String INDEX = "System.Index";
    private static final String RANGE = "System.Range";

    private final ArgumentBinder argumentBinder;
    private final ArrayBinder arrayBinder;
    private final CallBinder callBinder;
    private final MemberBinder memberBinder;
    private final OverloadErrors overloadErrors;
    private final PredefinedConversions predefinedConversions;
    private final ThisBinder thisBinder;
    private final VariableRules variableRules;
    private final InlineIndexing inlineIndexing;
    private final HandlerArguments handlerArguments;

    public IndexBinder(
            BindingContext context,
            Operands operands,
            ArgumentBinder argumentBinder,
            ArrayBinder arrayBinder,
            CallBinder callBinder,
            MemberBinder memberBinder,
            OverloadErrors overloadErrors,
            PredefinedConversions predefinedConversions,
            ThisBinder thisBinder,
            VariableRules variableRules,
            InlineIndexing inlineIndexing,
            HandlerArguments handlerArguments) {
        super(context, operands);
        this.handlerArguments = handlerArguments;
        this.inlineIndexing = inlineIndexing;
        this.argumentBinder = argumentBinder;
        this.arrayBinder = arrayBinder;
        this.callBinder = callBinder;
        this.memberBinder = memberBinder;
        this.overloadErrors = overloadErrors;
        this.predefinedConversions = predefinedConversions;
        this.thisBinder = thisBinder;
        this.variableRules = variableRules;
    }

    public Expr bind(ElementAccess syntax) {
        Span span = syntax.span();
        if (syntax.target() instanceof Base base) {
            return indexer(span, thisBinder.base(base.span()), argumentBinder.bind(syntax.arguments()), true);
        }
        Term target = operand(syntax.target());
        Expr indexed;
        if (target.type() == null && !(target instanceof Term.Pending && !target.isNull())) {
            report(BindingProblem.NOT_INDEXABLE, span, target.description());
            indexed = abandon(span, target);
        } else {
            indexed = natural(target);
        }
        List<WrittenArgument> arguments = argumentBinder.bind(syntax.arguments());
        return InlineArrays.isInlineArray(indexed.type())
                ? inlineIndexing.bind(
                        span,
                        indexed,
                        arguments,
                        (whole, range) -> element(span, whole, List.of(WrittenArgument.of(range))))
                : element(span, indexed, arguments);
    }

    public Expr element(Span span, Expr target, List<WrittenArgument> arguments) {
        return target.type() instanceof ArrayType
                ? arrayElement(span, target, arguments)
                : indexer(span, target, arguments, false);
    }

    private Expr arrayElement(Span span, Expr array, List<WrittenArgument> arguments) {
        ArrayType type = (ArrayType) array.type();
        if (arguments.size() != type.rank()) {
            report(BindingProblem.INDEX_COUNT, span, type.rank());
            return argumentBinder.abandon(span, array, arguments);
        }
        Term first = arguments.getFirst().value();
        if (type.rank() == 1 && arrayBinder.indexType(first) == null) {
            if (converts(first, types().library(INDEX))) {
                return let(
                        array,
                        true,
                        kept -> new Expr.Element(span, type.elementType(), kept, List.of(offset(first, length(kept)))));
            }
            if (converts(first, types().library(RANGE))) {
                MethodSymbol slice = types().library("System.Runtime.CompilerServices.RuntimeHelpers")
                        .method("GetSubArray", 2);
                return BoundNodes.call(
                        span,
                        null,
                        slice.construct(List.of(type.elementType())),
                        array,
                        convert(first, types().library(RANGE)));
            }
        }
        List<Expr> indices = new ArrayList<>();
        for (WrittenArgument argument : arguments) {
            if (argument.name() != null) {
                report(BindingProblem.NAMED_ARRAY_INDEX, span);
            } else if (argument.refKind() != RefKind.NONE) {
                report(
                        BindingProblem.UNWANTED_MODIFIER,
                        argument.value().span(),
                        indices.size() + 1,
                        argument.refKind().keyword());
            }
            indices.add(arrayBinder.index(argument.value()));
        }
        return new Expr.Element(span, type.elementType(), array, indices);
    }

    private Expr indexer(Span span, Expr target, List<WrittenArgument> arguments, boolean viaBase) {
        if (target.type().isError()) {
            return argumentBinder.abandon(span, target, arguments);
        }
        TypeSymbol type = viaBase ? target.type().baseType() : target.type();
        Lookup lookup = outerScope().lookupMember(type, PropertySymbol.INDEXER_NAME, 0, false, viaBase ? null : type);
        List<PropertySymbol> indexers = new ArrayList<>();
        if (lookup.isFound()) {
            for (Symbol symbol : lookup.symbols()) {
                indexers.add((PropertySymbol) symbol);
            }
        }
        Overload<PropertySymbol> result = indexers.isEmpty()
                ? null
                : resolver().overloads().indexers(indexers, WrittenArgument.forResolution(arguments));
        if (result instanceof Overload.Chosen<PropertySymbol> chosen) {
            checkObsolete(chosen.member(), span);
            if (viaBase && chosen.member().isAbstract()) {
                report(BindingProblem.ABSTRACT_BASE_MEMBER, span, chosen.member());
            }
            return handlerArguments.around(
                    target,
                    chosen,
                    arguments,
                    (self, given) -> memberBinder.property(
                            span, self, chosen.member(), argumentBinder.fit(span, chosen, given), viaBase));
        }
        Expr counted = arguments.size() == 1 && !viaBase
                ? byLength(span, target, indexers, arguments.getFirst().value())
                : null;
        if (counted != null) {
            return counted;
        }
        if (result != null) {
            return overloadErrors.fail(span, span, result, target, arguments);
        }
        if (!lookup.isMissing()) {
            lookup.report(span, context.diagnostics());
        } else if (!outerScope().reportUnsupported(type, PropertySymbol.INDEXER_NAME, span, context.diagnostics())) {
            report(BindingProblem.NOT_INDEXABLE, span, type);
        }
        return argumentBinder.abandon(span, target, arguments);
    }

    /** An Index or a Range on a type that has a length, and an int indexer or a Slice method; otherwise null. */
    private Expr byLength(Span span, Expr target, List<PropertySymbol> indexers, Term argument) {
        if (argument.type() == null || argument.isError() || length(target) == null) {
            return null;
        }
        List<TypeSymbol> oneInt = List.of(types().intType());
        if (Types.is(argument.type(), INDEX, 0)
                && indexers.stream()
                        .anyMatch(indexer -> Types.ofParameters(indexer).equals(oneInt))) {
            return let(
                    variableRules.sharedReceiver(target),
                    true,
                    kept -> element(span, kept, List.of(WrittenArgument.of(offset(argument, length(kept))))));
        }
        String slice = sliceMethod(target.type());
        if (!Types.is(argument.type(), RANGE, 0) || slice == null) {
            return null;
        }
        return let(
                variableRules.sharedReceiver(target),
                true,
                kept -> let(
                        natural(argument),
                        range -> let(
                                length(kept),
                                length -> let(
                                        bound(range, "Start", length),
                                        start -> callBinder.invoke(
                                                span,
                                                kept,
                                                slice,
                                                List.of(
                                                        WrittenArgument.of(start),
                                                        WrittenArgument.of(
                                                                subtract(bound(range, "End", length), start))))))));
    }

    private String sliceMethod(TypeSymbol type) {
        String name = type.is(SpecialType.STRING) ? "Substring" : "Slice";
        return outerScope().lookupMember(type, name, 0, true, type).isFound() ? name : null;
    }

    private boolean hasIndexerFor(TypeSymbol type, String parameter) {
        Lookup lookup = outerScope().lookupMember(type, PropertySymbol.INDEXER_NAME, 0, false, type);
        if (lookup.isFound()) {
            for (Symbol indexer : lookup.symbols()) {
                if (Types.ofParameters((PropertySymbol) indexer).equals(List.of(types().library(parameter)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The element of a list pattern at {@code index}, which counts from the end if it is negative. */
    public Expr listElement(Span span, Expr list, Expr length, int index) {
        Expr position = intLiteral(span, Math.abs(index));
        if (!list.type().isError() && hasIndexerFor(list.type(), INDEX)) {
            position =
                    index < 0 ? fromEnd(span, Term.of(position)) : convert(Term.of(position), types().library(INDEX));
        } else if (index < 0) {
            position = subtract(length, position);
        }
        return element(span, list, List.of(WrittenArgument.of(position)));
    }

    /** The slice of a list pattern, which has {@code before} elements before it and {@code after} after it. */
    public Expr listSlice(Span span, Expr list, Expr length, int before, int after) {
        Expr start = intLiteral(span, before);
        String slice = list.type().isError() || hasIndexerFor(list.type(), RANGE) ? null : sliceMethod(list.type());
        if (slice != null) {
            return callBinder.invoke(
                    span,
                    list,
                    slice,
                    List.of(
                            WrittenArgument.of(start),
                            WrittenArgument.of(subtract(length, intLiteral(span, before + after)))));
        }
        Expr range = range(span, Term.of(start), Term.of(fromEnd(span, Term.of(intLiteral(span, after)))));
        return element(span, list, List.of(WrittenArgument.of(range)));
    }

    private Expr bound(Expr range, String end, Expr length) {
        return offset(
                Term.of(BoundNodes.property(range.span(), range, ((NamedType) range.type()).property(end))), length);
    }

    /** The position that an Index means. One written as {@code ^n} needs no Index to be made. */
    private Expr offset(Term index, Expr length) {
        NamedType type = types().library(INDEX);
        Expr value = convert(index, type);
        if (value instanceof Expr.New creation && value.span().text().startsWith("^")) {
            return let(creation.arguments().getFirst().value(), distance -> subtract(length, distance));
        }
        return BoundNodes.call(value.span(), value, type.method("GetOffset", 1), length);
    }

    private Expr subtract(Expr left, Expr right) {
        return new Expr.Binary(right.span(), types().intType(), BinaryOperator.SUBTRACT, left, right, false);
    }

    /** Reads the int property {@code Length} or {@code Count}; null if there is none. */
    public Expr length(Expr target) {
        for (String name : List.of("Length", "Count")) {
            PropertySymbol property = target.type().isError() ? null : memberBinder.findProperty(target.type(), name);
            if (property != null && property.type().is(SpecialType.INT)) {
                return BoundNodes.property(target.span(), target, property);
            }
        }
        return null;
    }

    public Expr fromEnd(Span span, Term distance) {
        NamedType index = types().library(INDEX);
        MethodSymbol constructor = Types.constructor(index, types().intType(), types().boolType());
        Function<Expr, Expr> create = value ->
                BoundNodes.create(span, constructor, convert(value, types().intType()), boolLiteral(span, true));
        return distance.isNullable()
                ? predefinedConversions.lifted(span, natural(distance), types().nullable(index), create)
                : create.apply(convert(distance, types().intType()));
    }

    public Expr range(Range syntax) {
        Span span = syntax.span();
        Term from = syntax.from() == null ? Term.of(intLiteral(span, 0)) : operand(syntax.from());
        Term to = syntax.to() == null ? Term.of(fromEnd(span, Term.of(intLiteral(span, 0)))) : operand(syntax.to());
        if (!from.isNullable() && !to.isNullable()) {
            return range(span, from, to);
        }
        TypeSymbol index = types().nullable(types().library(INDEX));
        TypeSymbol result = types().nullable(types().library(RANGE));
        return let(
                convert(from, index),
                start -> let(
                        convert(to, index),
                        end -> BoundNodes.conditional(
                                span,
                                BoundNodes.logical(span, false, isNull(start), isNull(end)),
                                BoundNodes.nullOf(span, result),
                                BoundNodes.retype(
                                        range(span, Term.of(BoundNodes.unwrap(start)), Term.of(BoundNodes.unwrap(end))),
                                        result))));
    }

    private Expr range(Span span, Term from, Term to) {
        NamedType index = types().library(INDEX);
        return BoundNodes.create(
                span,
                Types.constructor(types().library(RANGE), index, index),
                convert(from, index),
                convert(to, index));
    }
}
