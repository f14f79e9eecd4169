package varsharp.binding.values;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constant;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.ArrayCreation;
import varsharp.syntax.Expr.ImplicitArrayCreation;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.StackAlloc;
import varsharp.syntax.LiteralKind;
import varsharp.syntax.Syntax;

/** Array creation, array initializers and {@code stackalloc}. */
public final class ArrayBinder extends ExpressionTopic {
    private static final List<SpecialType> INDEX_TYPES =
            List.of(SpecialType.INT, SpecialType.UINT, SpecialType.LONG, SpecialType.ULONG);

    /** The lengths and the elements of an initializer; a length is -1 until it is known. */
    private record Contents(int[] lengths, List<Term> elements) {}

    private final ConstantBinder constantBinder;

    public ArrayBinder(BindingContext context, Operands operands, ConstantBinder constantBinder) {
        super(context, operands);
        this.constantBinder = constantBinder;
    }

    /** A one-dimensional array of values that have its element type. */
    public Expr of(Span span, TypeSymbol element, List<Expr> values) {
        return new Expr.NewArray(span, types().array(element), List.of(intLiteral(span, values.size())), values);
    }

    /** The span of a collection expression or a {@code params} list. Only constants that are never written outlive their block. */
    public Expr spanOver(String spanType, Expr array) {
        boolean isReadOnly = spanType.equals(Types.READ_ONLY_SPAN);
        boolean isStatic = array instanceof Expr.NewArray items
                && (items.elements().isEmpty() || (isReadOnly && areBytes(items.elements())));
        if (!isStatic) {
            return BoundNodes.helper(
                    array.span(),
                    types(),
                    isReadOnly ? SpanHelper.READ_ONLY_ITEMS : SpanHelper.ITEMS,
                    List.of(((ArrayType) array.type()).elementType()),
                    array);
        }
        NamedType type = types().generic(spanType, ((ArrayType) array.type()).elementType());
        return BoundNodes.create(
                array.span(), Types.constructor(type, array.type()), ((Expr.NewArray) array).asProgramData());
    }

    /** Whether the values can be part of the program's image. */
    private static boolean areBytes(List<Expr> values) {
        SpecialType type = values.getFirst().type().stripEnum().special();
        return type.isSimple()
                && type != SpecialType.DECIMAL
                && values.stream().allMatch(Expr.Literal.class::isInstance);
    }

    /** The initializer of a local or field, which may be a bare {@code { ... }}. */
    public Expr variableInitializer(Syntax syntax, TypeSymbol type) {
        if (!(syntax instanceof Initializer initializer)) {
            return value(syntax, type);
        }
        if (type instanceof ArrayType array) {
            return filled(syntax.span(), array, read(initializer, unknownLengths(array.rank())));
        }
        report(BindingProblem.INITIALIZER_NEEDS_ARRAY, syntax.span(), type);
        List<Expr> parts = new ArrayList<>();
        for (Syntax element : initializer.elements()) {
            parts.add(variableInitializer(element, PseudoType.ERROR));
        }
        return new Expr.Invalid(syntax.span(), PseudoType.ERROR, parts);
    }

    /** The first of int, uint, long and ulong to which a size or index converts; null if there is none. */
    public TypeSymbol indexType(Term term) {
        for (SpecialType special : INDEX_TYPES) {
            if (converts(term, types().special(special))) {
                return types().special(special);
            }
        }
        return null;
    }

    public Expr index(Term term) {
        TypeSymbol type = indexType(term);
        return convert(term, type == null ? types().intType() : type);
    }

    public Expr bind(ArrayCreation syntax) {
        TypeSymbol type = bindType(syntax.type());
        List<Expr> sizes = new ArrayList<>();
        for (Syntax size : syntax.sizes()) {
            sizes.add(size(size, BindingProblem.NEGATIVE_SIZE));
        }
        if (!(type instanceof ArrayType array)) {
            if (syntax.initializer() != null) {
                sizes.add(variableInitializer(syntax.initializer(), PseudoType.ERROR));
            }
            return new Expr.Invalid(syntax.span(), PseudoType.ERROR, sizes);
        }
        return create(syntax.span(), array, sizes, syntax.initializer());
    }

    private Expr size(Syntax syntax, Problem whenNegative) {
        Expr size = index(operand(syntax));
        boolean negative = size instanceof Expr.Literal literal
                && !size.type().special().isUnsigned()
                && ((Number) literal.constant().value()).longValue() < 0;
        return negative ? error(whenNegative, size.span()) : size;
    }

    private Expr create(Span span, ArrayType type, List<Expr> sizes, Initializer initializer) {
        if (initializer == null) {
            return new Expr.NewArray(span, type, sizes, List.of());
        }
        int[] lengths = unknownLengths(type.rank());
        for (int i = 0; i < sizes.size() && i < lengths.length; i++) {
            Constant size = constantBinder.expected(sizes.get(i));
            lengths[i] = size == null ? -1 : ((Number) size.value()).intValue();
        }
        return filled(span, type, read(initializer, lengths));
    }

    private static int[] unknownLengths(int rank) {
        int[] lengths = new int[rank];
        Arrays.fill(lengths, -1);
        return lengths;
    }

    private Contents read(Initializer syntax, int[] lengths) {
        Contents contents = new Contents(lengths, new ArrayList<>());
        read(syntax, 0, contents);
        return contents;
    }

    private void read(Initializer syntax, int dimension, Contents contents) {
        int[] lengths = contents.lengths();
        if (lengths[dimension] < 0) {
            lengths[dimension] = syntax.elements().size();
        } else if (lengths[dimension] != syntax.elements().size()) {
            report(BindingProblem.INITIALIZER_LENGTH, syntax.span(), lengths[dimension]);
        }
        for (Syntax element : syntax.elements()) {
            if (dimension == lengths.length - 1) {
                contents.elements().add(operand(element));
            } else if (element instanceof Initializer row) {
                read(row, dimension + 1, contents);
            } else {
                report(BindingProblem.ROW_EXPECTED, element.span());
                contents.elements().add(Term.of(abandon(element.span(), operand(element))));
            }
        }
    }

    private Expr filled(Span span, ArrayType type, Contents contents) {
        List<Expr> sizes = new ArrayList<>();
        for (int length : contents.lengths()) {
            sizes.add(intLiteral(span, Math.max(length, 0)));
        }
        List<Expr> elements = new ArrayList<>();
        for (Term element : contents.elements()) {
            elements.add(convert(element, type.elementType()));
        }
        return new Expr.NewArray(span, type, sizes, elements);
    }

    public Expr bind(ImplicitArrayCreation syntax) {
        return inferred(syntax.span(), syntax.rank(), syntax.initializer());
    }

    private Expr inferred(Span span, int rank, Initializer initializer) {
        Contents contents = read(initializer, unknownLengths(rank));
        boolean failed = contents.elements().stream().anyMatch(Term::isError);
        TypeSymbol element = failed ? null : resolver().inference().bestCommonType(Term.operands(contents.elements()));
        if (element != null && !element.isVoid() && !element.isRefLike()) {
            return filled(span, types().array(element, rank), contents);
        }
        if (element != null && element.isRefLike()) {
            report(DeclarationProblem.REF_STRUCT_ARRAY_ELEMENT, span, element);
        } else if (!failed) {
            report(BindingProblem.ARRAY_WITHOUT_TYPE, span);
        }
        return abandon(span, contents.elements().toArray(new Term[0]));
    }

    /** Stack memory is an array that only a span can reach. */
    public Expr bind(StackAlloc syntax) {
        Span span = syntax.span();
        Expr array;
        if (syntax.elementType() == null) {
            array = inferred(span, 1, syntax.initializer());
        } else {
            TypeSymbol element = bindType(syntax.elementType());
            if (!element.isValueType()) {
                report(
                        BindingProblem.STACKALLOC_OF_REFERENCES,
                        syntax.elementType().span(),
                        element);
            }
            List<Expr> sizes = syntax.size() == null
                    ? List.of()
                    : List.of(size(syntax.size(), BindingProblem.NEGATIVE_STACK_SIZE));
            array = create(span, types().array(element), sizes, syntax.initializer());
        }
        if (Types.containsError(array.type())) {
            return BoundNodes.invalid(span, array);
        }
        if (function().isInside(Region.Kind.CATCH) || function().isInside(Region.Kind.FINALLY)) {
            report(BindingProblem.STACKALLOC_IN_HANDLER, span);
        }
        return BoundNodes.helper(
                span, types(), SpanHelper.STACKALLOC, List.of(((ArrayType) array.type()).elementType()), array);
    }

    public Expr utf8(Span span, String text) {
        NamedType byteType = types().special(SpecialType.BYTE);
        List<Expr> bytes = new ArrayList<>();
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            bytes.add(new Expr.Literal(span, byteType, new Constant(Byte.toUnsignedInt(unit))));
        }
        return spanOver(Types.READ_ONLY_SPAN, of(span, byteType, bytes));
    }

    /** The text of a UTF-8 literal, or of a sum of them; null for any other expression. */
    public static String utf8Text(Syntax syntax) {
        if (syntax instanceof varsharp.syntax.Expr.Binary sum && sum.operator() == varsharp.syntax.BinaryOperator.ADD) {
            String right = utf8Text(sum.right());
            String left = right == null ? null : utf8Text(sum.left());
            return left == null ? null : left + right;
        }
        return syntax instanceof varsharp.syntax.Expr.Literal literal && literal.kind() == LiteralKind.UTF8_STRING
                ? (String) literal.value()
                : null;
    }
}
