package varsharp.binding.patterns;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.IndexBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.operators.DeconstructionBinder;
import varsharp.binding.values.TupleBinder;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Identifier;
import varsharp.syntax.Pattern.Discard;
import varsharp.syntax.Pattern.Recursive;
import varsharp.syntax.Pattern.Sequence;
import varsharp.syntax.Pattern.Slice;
import varsharp.syntax.Pattern.Subpattern;
import varsharp.syntax.Syntax;

/** The patterns that take a value apart: positional, property and list patterns. Adds their tests to a list. */
final class RecursivePatternBinder extends ExpressionTopic {
    private final List<Pattern> parts;
    private MethodSymbol deconstructor;

    private final DeconstructionBinder deconstructionBinder;
    private final IndexBinder indexBinder;
    private final MemberBinder memberBinder;
    private final PatternBinder patternBinder;

    RecursivePatternBinder(
            BindingContext context,
            Operands operands,
            DeconstructionBinder deconstructionBinder,
            IndexBinder indexBinder,
            MemberBinder memberBinder,
            PatternBinder patternBinder,
            List<Pattern> parts) {
        super(context, operands);
        this.deconstructionBinder = deconstructionBinder;
        this.indexBinder = indexBinder;
        this.memberBinder = memberBinder;
        this.patternBinder = patternBinder;
        this.parts = parts;
    }

    LocalSymbol add(Recursive syntax, LocalSymbol input) {
        LocalSymbol value = syntax.type() == null
                ? notNull(syntax.span(), input)
                : patternBinder.narrow(syntax.type(), input, parts);
        if (syntax.positional() != null) {
            List<LocalSymbol> elements =
                    elements(syntax.positionalSpan(), value, syntax.positional().size());
            for (int i = 0; i < elements.size(); i++) {
                checkName(syntax.positional().get(i), i, value.type());
                patternBinder.add(syntax.positional().get(i).pattern(), elements.get(i), parts);
            }
        }
        if (syntax.properties() != null) {
            for (Subpattern property : syntax.properties()) {
                patternBinder.add(property.pattern(), follow(property, value), parts);
            }
        }
        return patternBinder.designate(syntax.designation(), value, parts);
    }

    /** A name in a positional pattern only documents the position, so it must be the name of that position. */
    private void checkName(Subpattern subpattern, int index, TypeSymbol type) {
        if (subpattern.path().isEmpty()) {
            return;
        }
        Identifier name = subpattern.path().getFirst();
        if (type.isTuple() && TupleBinder.indexOf((NamedType) type, name.text()) != index) {
            report(BindingProblem.SUBPATTERN_NAMES_OTHER_ELEMENT, name.span(), name, index + 1);
        } else if (deconstructor != null) {
            ParameterSymbol parameter = deconstructor.parameters().get(deconstructor.isExtension() ? index + 1 : index);
            if (!parameter.name().equals(name.text())) {
                report(BindingProblem.SUBPATTERN_NAMES_OTHER_PARAMETER, name.span(), name, parameter);
            }
        }
    }

    /** {@code var (a, b)}. */
    void add(Designation.Parenthesized syntax, LocalSymbol input) {
        List<LocalSymbol> elements = elements(
                syntax.span(), notNull(syntax.span(), input), syntax.elements().size());
        for (int i = 0; i < elements.size(); i++) {
            patternBinder.designate(syntax.elements().get(i), elements.get(i), parts);
        }
    }

    private LocalSymbol notNull(Span span, LocalSymbol input) {
        return Types.isPlainValueType(input.type())
                ? input
                : patternBinder.narrow(span, input.type().stripNullable(), input, parts);
    }

    LocalSymbol fetch(Expr value) {
        Span span = value.span();
        LocalSymbol fetched = temporary(value.type(), span);
        parts.add(new Pattern.Fetch(
                span, List.of(fetched), BoundNodes.assign(span, BoundNodes.read(fetched, span), value)));
        return fetched;
    }

    private List<LocalSymbol> elements(Span span, LocalSymbol value, int count) {
        List<LocalSymbol> elements = new ArrayList<>();
        if (value.type() instanceof NamedType tuple && tuple.isTuple()) {
            boolean fits = tuple.tupleTypes().size() == count;
            if (!fits) {
                report(
                        BindingProblem.SUBPATTERN_COUNT,
                        span,
                        tuple,
                        tuple.tupleTypes().size(),
                        count);
            }
            for (int i = 0; i < count; i++) {
                elements.add(fetch(
                        fits ? TupleBinder.element(span, BoundNodes.read(value, span), i) : BoundNodes.invalid(span)));
            }
        } else if (value.type().is(SpecialType.OBJECT)) {
            itemsOfAnyTuple(span, value, count, elements);
        } else {
            Expr call = deconstructionBinder.callDeconstruct(BoundNodes.read(value, span), count, elements);
            deconstructor = call instanceof Expr.Call found ? found.method() : null;
            parts.add(new Pattern.Fetch(span, elements, call));
        }
        return elements;
    }

    private void itemsOfAnyTuple(Span span, LocalSymbol value, int count, List<LocalSymbol> elements) {
        NamedType anyTuple = types().library("System.Runtime.CompilerServices.ITuple");
        Expr tuple = BoundNodes.read(patternBinder.narrow(span, anyTuple, value, parts), span);
        testLength(
                span,
                fetch(BoundNodes.property(span, tuple, anyTuple.property("Length"))),
                BinaryOperator.EQUAL,
                count);
        for (int i = 0; i < count; i++) {
            elements.add(fetch(indexBinder.element(span, tuple, List.of(WrittenArgument.of(intLiteral(span, i))))));
        }
    }

    private void testLength(Span span, LocalSymbol length, BinaryOperator operator, int count) {
        Expr test = new Expr.Binary(
                span, types().boolType(), operator, BoundNodes.read(length, span), intLiteral(span, count), false);
        parts.add(new Pattern.Compare(span, length, operator, new Constant(count), test));
    }

    /** Fetches the member that {@code A.B:} names. */
    private LocalSymbol follow(Subpattern property, LocalSymbol start) {
        if (property.path().isEmpty()) {
            return fetch(error(BindingProblem.SUBPATTERN_NEEDS_NAME, property.span()));
        }
        LocalSymbol current = null;
        for (Identifier name : property.path()) {
            LocalSymbol owner = current == null ? start : notNull(name.span(), current);
            current = fetch(member(BoundNodes.read(owner, name.span()), name));
        }
        return current;
    }

    private Expr member(Expr owner, Identifier name) {
        TypeSymbol type = owner.type();
        boolean isElement = type.isTuple() && TupleBinder.indexOf((NamedType) type, name.text()) >= 0;
        if (!isElement && !type.isError() && !memberBinder.hasMember(type, name.text())) {
            memberBinder.reportMissing(new Receiver.OfType(type), name);
            return BoundNodes.invalid(name.span());
        }
        Term member = readable(memberBinder.member(name.span(), owner, name.text(), false));
        return member instanceof Term.Value value ? value.expr() : error(BindingProblem.NO_GETTER, name.span(), name);
    }

    LocalSymbol add(Sequence syntax, LocalSymbol input) {
        Span span = syntax.span();
        LocalSymbol value = notNull(span, input);
        Expr list = BoundNodes.read(value, span);
        Expr count = indexBinder.length(list);
        if (count == null && !value.type().isError()) {
            report(BindingProblem.LIST_PATTERN_TYPE, span, value.type());
        }
        // Even a pattern that looks at no element needs a type that has them.
        if (indexBinder.listElement(span, list, intLiteral(span, 0), 0).type().isError() || count == null) {
            list = BoundNodes.invalid(span);
            count = null;
        }
        LocalSymbol length = fetch(count == null ? list : count);
        boolean slicesUnseen = value.type() instanceof ArrayType || value.type() == types().stringType();
        List<? extends Syntax> elements = slicesUnseen ? flattened(syntax) : syntax.elements();
        int slice = 0;
        while (slice < elements.size() && !(elements.get(slice) instanceof Slice)) {
            slice++;
        }
        boolean sliced = slice < elements.size();
        testLength(
                span,
                length,
                sliced ? BinaryOperator.GREATER_OR_EQUAL : BinaryOperator.EQUAL,
                elements.size() - (sliced ? 1 : 0));
        for (int i = 0; i < elements.size(); i++) {
            if (i > slice && elements.get(i) instanceof Slice) {
                patternBinder.add(elements.get(i), value, parts);
                continue;
            }
            Syntax pattern = i == slice ? ((Slice) elements.get(i)).pattern() : elements.get(i);
            if (pattern != null && !(pattern instanceof Discard)) {
                Expr size = BoundNodes.read(length, span);
                Expr element = i == slice
                        ? indexBinder.listSlice(pattern.span(), list, size, i, elements.size() - i - 1)
                        : indexBinder.listElement(pattern.span(), list, size, i < slice ? i : i - elements.size());
                patternBinder.add(pattern, fetch(element), parts);
            }
        }
        return patternBinder.designate(syntax.designation(), value, parts);
    }

    /** The elements of a list pattern in a slice are the outer list's, which coverage has to know. */
    private static List<Syntax> flattened(Sequence syntax) {
        List<Syntax> elements = new ArrayList<>();
        boolean hasOneSlice =
                syntax.elements().stream().filter(Slice.class::isInstance).count() == 1;
        for (Syntax element : syntax.elements()) {
            if (hasOneSlice
                    && element instanceof Slice slice
                    && slice.pattern() instanceof Sequence inner
                    && inner.designation() == null) {
                elements.addAll(flattened(inner));
            } else {
                elements.add(element);
            }
        }
        return elements;
    }
}
