package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.statements.Enumeration;
import varsharp.binding.statements.EnumerationBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
import varsharp.resolution.Operand;
import varsharp.symbols.ArrayType;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.CollectionElement;

/** Collection expressions, such as {@code [first, ..rest]}. */
public final class CollectionBinder extends ExpressionTopic {
    private static final String LIST = "System.Collections.Generic.List";
    private static final String WRAPPERS = "System.z__ReadOnly";

    /** Roslyn sizes a list in advance only if at most this many elements must be evaluated to know the size. */
    private static final int MOST_EVALUATED_EARLY = 3;

    /** A single value, or when {@code spread} is not null, what stands for each item of that collection. */
    private record Element(Term value, Expr spread) {}

    private final ArrayBinder arrayBinder;
    private final CallBinder callBinder;
    private final CreationBinder creationBinder;
    private final EnumerationBinder enumerationBinder;

    public CollectionBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            CallBinder callBinder,
            CreationBinder creationBinder,
            EnumerationBinder enumerationBinder) {
        super(context, operands);
        this.arrayBinder = arrayBinder;
        this.callBinder = callBinder;
        this.creationBinder = creationBinder;
        this.enumerationBinder = enumerationBinder;
    }

    public Term bind(varsharp.syntax.Expr.Collection syntax) {
        return new Construction(syntax.span()).bind(syntax);
    }

    /** The collection of a {@code params} parameter. */
    public Expr of(Span span, List<Expr> values, TypeSymbol type) {
        Construction construction = new Construction(span);
        for (Expr value : values) {
            construction.elements.add(new Element(Term.of(value), null));
        }
        return BoundNodes.retype(construction.finish(type.stripNullable()), type);
    }

    /** The building of one collection. */
    private final class Construction {

        private final Span span;
        private final List<Element> elements = new ArrayList<>();

        /** Whether a list only gathers the items of an array. */
        private boolean isScaffold;

        Construction(Span span) {
            this.span = span;
        }

        Term bind(varsharp.syntax.Expr.Collection syntax) {
            List<Operand> operands = new ArrayList<>();
            for (CollectionElement element : syntax.elements()) {
                Expr spread = element.isSpread() ? value(element.value()) : null;
                Term value = spread == null
                        ? operand(element.value())
                        : Term.of(enumerationBinder.bind(spread, false).current());
                elements.add(new Element(value, spread));
                operands.add(elements.getLast().value().operand());
            }
            Runnable typeless = () -> report(BindingProblem.COLLECTION_WITHOUT_TYPE, span);
            return pending(
                    span,
                    new Operand.Collection(operands, this::canMake),
                    typeless,
                    target -> finish(target.stripNullable()));
        }

        private boolean canMake(TypeSymbol type) {
            return !CollectionTypes.isFilledByAdding(type)
                    || (CollectionTypes.isMadeWithoutArguments((NamedType) type)
                            && (elements.isEmpty()
                                    || outerScope()
                                            .lookupMember(type, "Add", 0, true, type)
                                            .isFound()
                                    || !outerScope().extensionMethods("Add").isEmpty()));
        }

        private Expr finish(TypeSymbol target) {
            if (target.isError()) {
                return filled(BoundNodes.invalid(span), target);
            }
            TypeSymbol element = CollectionTypes.elementOf(target);
            if (target instanceof ArrayType) {
                return arrayOrShared(element);
            }
            if (target.isRefLike() && ((NamedType) target).isLibrary()) {
                return arrayBinder.spanOver(((NamedType) target).qualifiedName(), array(element));
            }
            if (target instanceof NamedType named && CollectionTypes.hasMaker(named)) {
                MethodSymbol maker = types().library("System.CollectionMakers").method("Make" + named.name(), 1);
                return BoundNodes.call(span, null, maker.construct(named.typeArguments()), array(element));
            }
            if (target instanceof NamedType named && named.source().collectionBuilders() != null) {
                return built(named, element);
            }
            if (Types.is(target, LIST, 1)) {
                return list(element);
            }
            if (target.isInterface()) {
                boolean isMutable =
                        target.name().equals("IList") || target.name().equals("ICollection");
                return BoundNodes.retype(isMutable ? list(element) : readOnly(element), target);
            }
            return filled(
                    target instanceof NamedType named ? create(named) : new Expr.New(span, target, null, List.of()),
                    element);
        }

        private Expr create(NamedType type) {
            return creationBinder.construct(span, span, type, List.of(), type);
        }

        private Expr built(NamedType type, TypeSymbol element) {
            MethodSymbol builder = CollectionTypes.builderOf(type, element);
            return builder == null
                    ? BoundNodes.invalid(
                            span, array(element), error(BindingProblem.NO_COLLECTION_BUILDER, span, type, element))
                    : BoundNodes.call(span, null, builder, arrayBinder.spanOver(Types.READ_ONLY_SPAN, array(element)));
        }

        /** A v1 schedule counts the accesses to plain arrays and to lists that grow as they are filled. */
        private boolean isPlain() {
            return types().edition() == Edition.V1;
        }

        /** An attribute's argument, which has no member around it, must stay a constant array. */
        private Expr arrayOrShared(TypeSymbol element) {
            return elements.isEmpty() && context.member() != null && !isPlain()
                    ? BoundNodes.call(
                            span,
                            null,
                            types().special(SpecialType.ARRAY)
                                    .method("Empty", 0)
                                    .construct(List.of(element)))
                    : array(element);
        }

        /** A collection that no cast can make writable. */
        private Expr readOnly(TypeSymbol element) {
            if (elements.isEmpty() || isPlain()) {
                return arrayOrShared(element);
            }
            boolean isCounted =
                    elements.stream().allMatch(each -> each.spread() == null || count(each.spread()) != null);
            String kind = !isCounted
                    ? "List"
                    : elements.size() == 1 && elements.getFirst().spread() == null ? "SingleElementList" : "Array";
            return BoundNodes.create(
                    span,
                    types().generic(WRAPPERS + kind, element).constructors().getFirst(),
                    array(element));
        }

        /** Reads the length of a spread collection; null if it has none. */
        private Expr count(Expr collection) {
            for (String name : List.of("Length", "Count")) {
                Lookup lookup = collection.type().isError()
                        ? null
                        : outerScope().lookupMember(collection.type(), name, 0, false, collection.type());
                if (lookup != null
                        && lookup.isFound()
                        && lookup.symbol() instanceof PropertySymbol property
                        && !property.isStatic()
                        && property.type().is(SpecialType.INT)) {
                    return BoundNodes.property(collection.span(), collection, property);
                }
            }
            return null;
        }

        private Expr list(TypeSymbol element) {
            int early = 0;
            boolean isCounted = !elements.isEmpty() && !isPlain();
            for (int i = 0; i < elements.size(); i++) {
                if (elements.get(i).spread() != null) {
                    early = i + 1;
                    isCounted &= count(elements.get(i).spread()) != null;
                }
            }
            return isCounted && early <= MOST_EVALUATED_EARLY
                    ? sizedList(element, 0, early)
                    : filled(newList(element), element);
        }

        /** Evaluates the elements from {@code next} up to {@code early}, and then makes a list of just the right capacity. */
        private Expr sizedList(TypeSymbol type, int next, int early) {
            if (next < early) {
                Element element = elements.get(next);
                return let(element.spread() == null ? convert(element.value(), type) : element.spread(), kept -> {
                    elements.set(
                            next,
                            element.spread() == null
                                    ? new Element(Term.of(kept), null)
                                    : new Element(element.value(), kept));
                    return sizedList(type, next + 1, early);
                });
            }
            Expr size = intLiteral(span, (int)
                    elements.stream().filter(each -> each.spread() == null).count());
            for (Element each : elements) {
                if (each.spread() != null) {
                    size = new Expr.Binary(span, size.type(), BinaryOperator.ADD, size, count(each.spread()), false);
                }
            }
            return filled(newList(type, size), type);
        }

        /** Traces show what is made in the program's text, so a scaffold is made in the library's. */
        private Expr newList(TypeSymbol element, Expr... arguments) {
            MethodSymbol constructor = Types.constructor(
                    types().generic(LIST, element),
                    Arrays.stream(arguments).map(Expr::type).toArray(TypeSymbol[]::new));
            return BoundNodes.create(isScaffold ? constructor.span() : span, constructor, arguments);
        }

        private Expr array(TypeSymbol element) {
            if (elements.stream().anyMatch(each -> each.spread() != null)) {
                isScaffold = true;
                return callBinder.invoke(span, list(element), "ToArray", List.of());
            }
            List<Expr> values = new ArrayList<>();
            for (Element each : elements) {
                values.add(convert(each.value(), element));
            }
            return arrayBinder.of(span, element, values);
        }

        private Expr filled(Expr created, TypeSymbol elementType) {
            return let(created, collection -> {
                List<Expr> effects = new ArrayList<>();
                for (Element element : elements) {
                    if (element.spread() == null) {
                        effects.add(add(collection, convert(element.value(), elementType)));
                    } else {
                        effects.add(
                                element.value().isError()
                                        ? element.spread()
                                        : addAll(collection, element.spread(), elementType));
                    }
                }
                return new Expr.Sequence(span, collection.type(), effects, collection);
            });
        }

        private Expr add(Expr collection, Expr item) {
            return callBinder.invoke(item.span(), collection, "Add", List.of(WrittenArgument.of(item)));
        }

        /** An expression cannot hold a loop, so the loop is in a function of its own that captures nothing. */
        private Expr addAll(Expr collection, Expr spread, TypeSymbol elementType) {
            Span place = spread.span();
            TypeSymbol type = collection.type();
            ParameterSymbol target = new ParameterSymbol("collection", type, RefKind.NONE, 0, place);
            ParameterSymbol source = new ParameterSymbol("items", spread.type(), RefKind.NONE, 1, place);
            Signature signature = new Signature(RefKind.NONE, type, List.of(target, source));
            MethodSymbol adder = MethodSymbol.lambda(
                    outerScope().containingType(),
                    function().method(),
                    place,
                    Set.of(Trait.STATIC, Trait.SYNTHESIZED),
                    signature);
            Stmt loop = context.within(context.scope().nestedFunction(adder), () -> {
                Enumeration items = enumerationBinder.bind(BoundNodes.read(source, place), false);
                Stmt add =
                        BoundNodes.evaluate(add(BoundNodes.read(target, place), convert(items.current(), elementType)));
                // The current item is let go before the body runs.
                return items.loop(
                        place,
                        List.of(),
                        add,
                        BoundNodes.block(place),
                        function().enterLoop());
            });
            Body body = new Body(
                    adder,
                    BoundNodes.block(place, loop, new Stmt.Return(place, BoundNodes.read(target, place))),
                    false);
            NamedType delegate = types().generic("System.Func", type, spread.type(), type);
            Expr call = BoundNodes.call(
                    place, new Expr.Lambda(place, delegate, body), delegate.delegateInvoke(), collection, spread);
            return BoundNodes.assign(place, collection, call);
        }
    }
}
