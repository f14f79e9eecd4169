package varsharp.binding.creation;

import java.util.ArrayList;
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
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.CollectionElement;

/** Collection expressions, such as {@code [first, ..rest]}. */
public final class CollectionBinder extends ExpressionTopic {
    private static final String LIST = "System.Collections.Generic.List";
    private static final String IMMUTABLE = "System.Collections.Immutable.";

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
        return new Construction(syntax).bind();
    }

    /** The building of one collection. */
    private final class Construction {
        private final varsharp.syntax.Expr.Collection syntax;
        private final Span span;
        private final List<Element> elements = new ArrayList<>();

        Construction(varsharp.syntax.Expr.Collection syntax) {
            this.syntax = syntax;
            this.span = syntax.span();
        }

        Term bind() {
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
            return pending(span, new Operand.Collection(operands), typeless, target -> finish(target.stripNullable()));
        }

        private Expr finish(TypeSymbol target) {
            if (target.isError()) {
                return filled(BoundNodes.invalid(span), target);
            }
            TypeSymbol element = resolver().conversions().collectionElement(target);
            if (target instanceof ArrayType) {
                return array(element);
            }
            if (target.isRefLike() && ((NamedType) target).isLibrary()) {
                return arrayBinder.spanOver(((NamedType) target).qualifiedName(), array(element));
            }
            if (target instanceof NamedType named
                    && named.isLibrary()
                    && named.arity() == 1
                    && named.qualifiedName().startsWith(IMMUTABLE)) {
                // Its Add would give a new collection and leave this one empty.
                MethodSymbol createRange =
                        types().library(named.qualifiedName()).method("CreateRange", 1);
                return BoundNodes.call(
                        span,
                        null,
                        createRange.construct(List.of(element)),
                        BoundNodes.retype(array(element), types().generic(Types.GENERIC_ENUMERABLE, element)));
            }
            if (target.isInterface()) {
                boolean isMutable =
                        target.name().equals("IList") || target.name().equals("ICollection");
                return BoundNodes.retype(isMutable ? list(element) : array(element), target);
            }
            return filled(
                    target instanceof NamedType named ? create(named) : new Expr.New(span, target, null, List.of()),
                    element);
        }

        private Expr create(NamedType type) {
            return creationBinder.construct(span, span, type, List.of(), type);
        }

        private Expr list(TypeSymbol element) {
            return filled(create(types().generic(LIST, element)), element);
        }

        private Expr array(TypeSymbol element) {
            if (elements.stream().anyMatch(each -> each.spread() != null)) {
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
                return items.loop(
                        place,
                        List.of(),
                        BoundNodes.block(place),
                        add,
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
