package varsharp.binding.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;

/** Tuple literals, their elements, and conversions between tuple types. */
public final class TupleBinder extends ExpressionTopic {
    private static final Set<String> RESERVED_NAMES =
            Set.of("CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString");

    public TupleBinder(BindingContext context, Operands operands) {
        super(context, operands);
    }

    public static boolean isTuple(Term term) {
        return term instanceof Term.TupleLiteral
                || (term.type() != null && term.type().stripNullable().isTuple());
    }

    /** The position of the element with a name, given or {@code ItemN}; or -1. */
    public static int indexOf(NamedType tuple, String name) {
        int named = tuple.tupleNames().indexOf(name);
        int position = positionOf(name);
        return named >= 0 ? named : position < tuple.tupleTypes().size() ? position : -1;
    }

    private static int positionOf(String name) {
        int number = 0;
        boolean isItem = name.startsWith("Item") && !name.startsWith("Item0") && name.length() < "Item1000000".length();
        for (int i = "Item".length(); isItem && i < name.length(); i++) {
            char digit = name.charAt(i);
            isItem = digit >= '0' && digit <= '9';
            number = number * 10 + digit - '0';
        }
        return isItem ? number - 1 : -1;
    }

    public static Expr element(Span span, Expr tuple, int index) {
        Expr element = tuple;
        for (FieldSymbol field : ((NamedType) tuple.type()).tupleElementPath(index)) {
            element = BoundNodes.field(span, element, field);
        }
        return element;
    }

    /** The name that an element of a tuple or anonymous object takes from its expression, or null. */
    public static Identifier inferredName(Syntax value) {
        return switch (value) {
            case Name name when name.typeArguments().isEmpty() -> name.name();
            case MemberAccess access when access.typeArguments().isEmpty() -> access.name();
            case ConditionalAccess access -> inferredName(access.whenNotNull());
            default -> null;
        };
    }

    public Term literal(Tuple syntax) {
        List<Term> elements = new ArrayList<>();
        List<TypeSymbol> types = new ArrayList<>();
        for (var element : syntax.elements()) {
            Term term = operand(element.value());
            if (term.type() != null && (term.type().isVoid() || term.type().isRefLike())) {
                report(
                        term.type().isVoid() ? BindingProblem.VOID_IN_TUPLE : BindingProblem.REF_STRUCT_IN_TUPLE,
                        term.span());
                term = Term.of(abandon(term.span(), term));
            }
            elements.add(term);
            types.add(term.type());
        }
        List<String> names = names(syntax);
        return new Term.TupleLiteral(
                syntax.span(), types.contains(null) ? null : types().tuple(types, names), elements, names);
    }

    private List<String> names(Tuple syntax) {
        List<String> candidates = new ArrayList<>();
        for (var element : syntax.elements()) {
            Identifier name = element.name() != null ? element.name() : inferredName(element.value());
            candidates.add(name == null ? null : name.text());
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            String name = candidates.get(i);
            Identifier written = syntax.elements().get(i).name();
            Problem problem = name == null
                    ? null
                    : problemWith(
                            name,
                            i,
                            written == null ? Collections.frequency(candidates, name) > 1 : names.contains(name));
            if (problem != null && written != null) {
                report(problem, written.span(), name);
            }
            names.add(problem == null ? name : null);
        }
        return names;
    }

    private static Problem problemWith(String name, int index, boolean isRepeated) {
        if (RESERVED_NAMES.contains(name)) {
            return BindingProblem.TUPLE_NAME_RESERVED;
        }
        if (positionOf(name) >= 0 && positionOf(name) != index) {
            return BindingProblem.TUPLE_NAME_MISPLACED;
        }
        return isRepeated ? BindingProblem.TUPLE_NAME_REPEATED : null;
    }

    /** Finishes a literal with each element at its own type. */
    public Expr atOwnType(Term.TupleLiteral literal) {
        List<Expr> elements = new ArrayList<>();
        List<TypeSymbol> types = new ArrayList<>();
        for (Term element : literal.elements()) {
            elements.add(natural(element));
            types.add(elements.getLast().type());
        }
        return types.contains(PseudoType.ERROR)
                ? new Expr.Invalid(literal.span(), PseudoType.ERROR, elements)
                : new Expr.Tuple(literal.span(), types().tuple(types, literal.names()), elements);
    }

    public Expr finish(Term.TupleLiteral literal, NamedType target, boolean isCast) {
        return build(literal.span(), literal.elements(), target, isCast);
    }

    public Expr convertValue(Span span, Expr tuple, NamedType target, boolean isCast) {
        return let(tuple, source -> build(span, elements(source), target, isCast));
    }

    /** The elements of a tuple that can be read any number of times. */
    public static List<Term> elements(Expr tuple) {
        List<Term> elements = new ArrayList<>();
        for (int i = 0; i < ((NamedType) tuple.type()).tupleTypes().size(); i++) {
            elements.add(Term.of(element(tuple.span(), tuple, i)));
        }
        return elements;
    }

    private Expr build(Span span, List<Term> elements, NamedType target, boolean isCast) {
        List<Expr> converted = new ArrayList<>();
        for (TypeSymbol type : target.tupleTypes()) {
            Term element = elements.get(converted.size());
            converted.add(convert(element.span(), element, type, isCast));
        }
        return new Expr.Tuple(span, target, converted);
    }
}
