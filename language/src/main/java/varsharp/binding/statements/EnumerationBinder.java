package varsharp.binding.statements;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.AwaitBinder;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Types;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.variables.InlineArrays;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ArrayType;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** Finds the enumerator of a collection. */
public final class EnumerationBinder extends ExpressionTopic {

    private final AwaitBinder awaitBinder;
    private final CallBinder callBinder;
    private final MemberBinder memberBinder;
    private final ResourceBinder resourceBinder;
    private final InlineArrays inlineArrays;

    public EnumerationBinder(
            BindingContext context,
            Operands operands,
            AwaitBinder awaitBinder,
            CallBinder callBinder,
            MemberBinder memberBinder,
            ResourceBinder resourceBinder,
            InlineArrays inlineArrays) {
        super(context, operands);
        this.inlineArrays = inlineArrays;
        this.awaitBinder = awaitBinder;
        this.callBinder = callBinder;
        this.memberBinder = memberBinder;
        this.resourceBinder = resourceBinder;
    }

    public Enumeration bind(Expr collection, boolean isAwait) {
        if (isAwait || !InlineArrays.isInlineArray(collection.type())) {
            return new Search(collection, isAwait).bind();
        }
        MethodSymbol method = function().method();
        if (inlineArrays.isVariable(collection)
                && (method.isAsync() || function().yieldType() != null)) {
            return byIndex(collection);
        }
        return inlineArrays.isVariable(collection)
                ? new Search(inlineArrays.span(collection), false).bind()
                : new Search(copyOf(collection), false).bind();
    }

    /** A function that may be suspended cannot keep a span, so it finds each element anew. */
    private Enumeration byIndex(Expr inlineArray) {
        Span span = inlineArray.span();
        LocalSymbol index = temporary(types().intType(), span);
        Expr position = BoundNodes.read(index, span);
        Expr next = BoundNodes.assign(
                span,
                position,
                new Expr.Binary(span, index.type(), BinaryOperator.ADD, position, intLiteral(span, 1), false));
        Expr hasNext = new Expr.Binary(
                span,
                types().boolType(),
                BinaryOperator.LESS,
                next,
                intLiteral(span, InlineArrays.lengthOf(inlineArray)),
                false);
        return new Enumeration(
                index, intLiteral(span, -1), hasNext, null, inlineArrays.element(span, inlineArray, position), null);
    }

    /** The items of an inline array that is only a value, where a ref to one would name nothing. */
    private Expr copyOf(Expr inlineArray) {
        return callBinder.invoke(inlineArray.span(), inlineArrays.span(inlineArray), "ToArray", List.of());
    }

    /** The search in one collection. */
    private final class Search {
        private final Expr collection;
        private final boolean isAwait;
        private final Span span;
        private final String getterName;

        Search(Expr collection, boolean isAwait) {
            this.collection = BoundNodes.unwrap(collection);
            this.isAwait = isAwait;
            this.span = collection.span();
            this.getterName = isAwait ? "GetAsyncEnumerator" : "GetEnumerator";
        }

        Enumeration bind() {
            TypeSymbol type = collection.type();
            if (type.isError()) {
                return direct(collection, type);
            }
            if (!isAwait && type instanceof ArrayType array) {
                return direct(collection, array.elementType());
            }
            if (!isAwait && type.is(SpecialType.STRING)) {
                return direct(collection, types().special(SpecialType.CHAR));
            }
            Expr enumerator = enumerator();
            Enumeration found = enumerator == null ? null : through(enumerator);
            return found != null ? found : direct(BoundNodes.invalid(span, collection), PseudoType.ERROR);
        }

        private Enumeration direct(Expr source, TypeSymbol element) {
            LocalSymbol item = temporary(element, span);
            return new Enumeration(
                    temporary(source.type(), span), source, null, item, BoundNodes.read(item, span), null);
        }

        /** The type's own public method comes first, then its interfaces, then an extension method. */
        private Expr enumerator() {
            Expr.Call byName = callBinder.tryInvoke(span, collection, getterName);
            if (byName != null
                    && byName.receiver() != null
                    && byName.method().accessibility() == Accessibility.PUBLIC) {
                return byName;
            }
            List<NamedType> sequences = sequenceInterfaces();
            if (sequences.size() > 1) {
                report(BindingProblem.SEVERAL_ENUMERABLES, span, collection.type());
                return null;
            }
            if (!sequences.isEmpty()) {
                return callBinder.invoke(span, convert(collection, sequences.getFirst()), getterName, List.of());
            }
            if (byName == null || byName.receiver() != null) {
                reportNotEnumerable();
                return null;
            }
            return byName;
        }

        private void reportNotEnumerable() {
            if (isAwait) {
                boolean plain = callBinder.tryInvoke(span, collection, "GetEnumerator") != null;
                report(
                        plain ? BindingProblem.AWAIT_FOREACH_ON_PLAIN : BindingProblem.NOT_ASYNC_ENUMERABLE,
                        span,
                        collection.type());
            } else if (callBinder.tryInvoke(span, collection, "GetAsyncEnumerator") != null) {
                report(BindingProblem.FOREACH_ON_ASYNC, span, collection.type());
            } else if (!outerScope().reportUnsupported(collection.type(), getterName, span, context.diagnostics())) {
                report(BindingProblem.NOT_ENUMERABLE, span, collection.type());
            }
        }

        private List<NamedType> sequenceInterfaces() {
            List<NamedType> generic = new ArrayList<>();
            List<NamedType> plain = new ArrayList<>();
            for (NamedType implemented : collection.type().allInterfaces()) {
                if (implemented.isLibraryType(isAwait ? Types.ASYNC_ENUMERABLE : Types.GENERIC_ENUMERABLE, 1)) {
                    generic.add(implemented);
                } else if (!isAwait && implemented.isLibraryType(Types.ENUMERABLE, 0)) {
                    plain.add(implemented);
                }
            }
            return generic.isEmpty() ? plain : generic;
        }

        private Enumeration through(Expr getEnumerator) {
            TypeSymbol type = getEnumerator.type();
            LocalSymbol source = temporary(type, span);
            Expr enumerator = BoundNodes.read(source, span);
            Expr moveNext = callBinder.tryInvoke(span, enumerator, isAwait ? "MoveNextAsync" : "MoveNext");
            if (moveNext != null && isAwait) {
                moveNext = awaitBinder.await(span, moveNext);
            }
            PropertySymbol current = type.isError() ? null : memberBinder.findProperty(type, "Current");
            if (moveNext == null || current == null || !moveNext.type().is(SpecialType.BOOL)) {
                report(BindingProblem.BAD_ENUMERATOR, span, type);
                return null;
            }
            return new Enumeration(
                    source,
                    getEnumerator,
                    moveNext,
                    null,
                    BoundNodes.property(span, enumerator, current),
                    dispose(enumerator));
        }

        private Stmt dispose(Expr enumerator) {
            if (enumerator.type() instanceof NamedType ofSpan && ofSpan.isLibrary() && ofSpan.isRefLike()) {
                // It holds nothing, so a loop over a span needs no finally block.
                return null;
            }
            Stmt known = resourceBinder.disposal(enumerator, isAwait);
            if (known != null || isAwait || (enumerator.type() instanceof NamedType named && named.isSealed())) {
                return known;
            }
            // The enumerator's run-time type may still be disposable.
            NamedType disposable = resourceBinder.disposable(false);
            LocalSymbol found = temporary(disposable, span);
            Expr call = BoundNodes.call(span, BoundNodes.read(found, span), disposable.method("Dispose", 0));
            return BoundNodes.evaluate(new Expr.NullConditional(
                    span, call.type(), new Expr.As(span, disposable, enumerator), found, call));
        }
    }
}
