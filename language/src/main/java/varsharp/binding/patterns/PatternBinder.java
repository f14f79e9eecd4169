package varsharp.binding.patterns;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.calls.IndexBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.operators.BinaryBinder;
import varsharp.binding.operators.DeconstructionBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.NativeConstants;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Pattern.And;
import varsharp.syntax.Pattern.Discard;
import varsharp.syntax.Pattern.Not;
import varsharp.syntax.Pattern.Or;
import varsharp.syntax.Pattern.Recursive;
import varsharp.syntax.Pattern.Relational;
import varsharp.syntax.Pattern.Sequence;
import varsharp.syntax.Pattern.Slice;
import varsharp.syntax.Pattern.TypeOrConstant;
import varsharp.syntax.Pattern.Var;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** Turns patterns into tests on temporaries. */
public final class PatternBinder extends ExpressionTopic {
    /** How many {@code not} and {@code or} patterns, which leave variables unassigned, lie around this one. */
    private int uncertainty;

    private final BinaryBinder binaryBinder;
    private final CallBinder callBinder;
    private final ConstantBinder constantBinder;
    private final DeconstructionBinder deconstructionBinder;
    private final IndexBinder indexBinder;
    private final LocalScopes localScopes;
    private final MemberBinder memberBinder;

    public PatternBinder(
            BindingContext context,
            Operands operands,
            BinaryBinder binaryBinder,
            CallBinder callBinder,
            ConstantBinder constantBinder,
            DeconstructionBinder deconstructionBinder,
            IndexBinder indexBinder,
            LocalScopes localScopes,
            MemberBinder memberBinder) {
        super(context, operands);
        this.binaryBinder = binaryBinder;
        this.callBinder = callBinder;
        this.constantBinder = constantBinder;
        this.deconstructionBinder = deconstructionBinder;
        this.indexBinder = indexBinder;
        this.localScopes = localScopes;
        this.memberBinder = memberBinder;
    }

    public Expr is(Is syntax) {
        Term term = operand(syntax.operand());
        if (term.isNull() && !isPlainTypeTest(syntax)) {
            report(BindingProblem.VOID_TESTED, term.span());
        }
        Expr operand = tested(term, syntax.span());
        LocalSymbol input = temporary(operand.type(), operand.span());
        return new Expr.Is(syntax.span(), types().boolType(), operand, input, outermost(syntax.pattern(), input));
    }

    /** Whether an {@code is} has the form that it had before C# had patterns. */
    public static boolean isPlainTypeTest(Is syntax) {
        return syntax.pattern() instanceof TypeOrConstant || syntax.pattern() instanceof varsharp.syntax.Pattern.Type;
    }

    /** Directly after {@code is}, a type may be one that the value never has, and {@code not} may declare variables. */
    private Pattern outermost(Syntax syntax, LocalSymbol input) {
        if (syntax instanceof Not not) {
            return new Pattern.Not(
                    not.span(),
                    not.operand() instanceof Not ? outermost(not.operand(), input) : bind(not.operand(), input));
        }
        TypeSymbol type = switch (syntax) {
            case varsharp.syntax.Pattern.Type written -> bindType(written.type());
            case TypeOrConstant either -> asType(either, true);
            default -> null;
        };
        return type == null
                ? bind(syntax, input)
                : new Pattern.TypeTest(syntax.span(), input, temporary(type.stripNullable(), syntax.span()));
    }

    /** The operand of {@code is}, {@code as} or a switch expression. */
    public Expr tested(Term term, Span whole) {
        if (term instanceof UnboundLambda || term instanceof Term.Methods) {
            report(BindingProblem.FUNCTION_TESTED, whole);
        } else if (term.isVoid()) {
            report(BindingProblem.VOID_TESTED, term.span());
        } else {
            return natural(term);
        }
        return abandon(term.span(), term);
    }

    /** Whether a value of one type can turn out to have the other. */
    boolean mayHaveType(TypeSymbol source, TypeSymbol target) {
        TypeSymbol from = source.stripNullable();
        TypeSymbol to = target.stripNullable();
        if (from.isOpen() || to.isOpen()) {
            return true;
        }
        return switch (resolver().conversions().predefinedExplicit(from, to).kind()) {
            case IDENTITY, REFERENCE, BOXING, UNBOXING -> true;
            default -> from.isSubtypeOf(to);
        };
    }

    public Pattern bind(Syntax syntax, LocalSymbol input) {
        List<Pattern> parts = new ArrayList<>();
        add(syntax, input, parts);
        return all(syntax.span(), parts);
    }

    private static Pattern all(Span span, List<Pattern> parts) {
        return switch (parts.size()) {
            case 0 -> new Pattern.Any(span);
            case 1 -> parts.getFirst().span().equals(span) ? parts.getFirst() : new Pattern.All(span, parts);
            default -> new Pattern.All(span, parts);
        };
    }

    /** Adds the tests of a pattern, and gives the temporary that holds the input at the type they narrow it to. */
    LocalSymbol add(Syntax syntax, LocalSymbol input, List<Pattern> parts) {
        Span span = syntax.span();
        return switch ((varsharp.syntax.Pattern) syntax) {
            case Discard _ -> input;
            case varsharp.syntax.Pattern.Constant constant ->
                compare(span, BinaryOperator.EQUAL, constant.value(), input, parts);
            case Relational relational ->
                compare(span, BinaryBinder.operatorOf(relational.operator()), relational.value(), input, parts);
            case varsharp.syntax.Pattern.Type type -> narrow(type.type(), input, parts);
            case TypeOrConstant either -> {
                TypeSymbol type = asType(either, false);
                yield type == null
                        ? compare(span, BinaryOperator.EQUAL, either.value(), input, parts)
                        : narrow(span, type, input, parts);
            }
            case varsharp.syntax.Pattern.Declaration typed ->
                designate(typed.designation(), narrow(typed.type(), input, parts), parts);
            case Var untyped -> designate(untyped.designation(), input, parts);
            case Recursive recursive -> recursive(parts).add(recursive, input);
            case Sequence sequence -> recursive(parts).add(sequence, input);
            case Slice _ -> fail(error(BindingProblem.MISPLACED_SLICE, span), input, parts);
            case And and -> add(and.right(), add(and.left(), input, parts), parts);
            case Not not -> {
                parts.add(new Pattern.Not(span, uncertain(not.operand(), input)));
                yield input;
            }
            case Or or -> {
                parts.add(new Pattern.Either(span, uncertain(or.left(), input), uncertain(or.right(), input)));
                yield input;
            }
        };
    }

    private Pattern uncertain(Syntax syntax, LocalSymbol input) {
        uncertainty++;
        Pattern pattern = bind(syntax, input);
        uncertainty--;
        return pattern;
    }

    /** Stands for a test that could not be bound, as one that may or may not match. */
    LocalSymbol fail(Expr invalid, LocalSymbol input, List<Pattern> parts) {
        LocalSymbol unknown = temporary(PseudoType.ERROR, invalid.span());
        parts.add(new Pattern.TypeTest(invalid.span(), input, unknown));
        return unknown;
    }

    /** The type that a name in a pattern means, or null if it is to be read as a constant. */
    private TypeSymbol asType(TypeOrConstant syntax, boolean prefersType) {
        Term trial = context.reportingTo(new Diagnostics(), () -> term(syntax.value()));
        boolean isValue = !(trial instanceof Term.Container) && !trial.isError();
        if (isValue && !prefersType && trial instanceof Term.Value value && value.expr() instanceof Expr.Literal) {
            return null;
        }
        if (!outerScope().bindType(syntax.type(), new Diagnostics()).isError()) {
            return bindType(syntax.type());
        }
        boolean isUnknownName = syntax.value() instanceof Name name
                && isUndeclared(name, name.name().text());
        return trial instanceof Term.Container || (prefersType && isUnknownName) ? bindType(syntax.type()) : null;
    }

    LocalSymbol narrow(TypeSyntax syntax, LocalSymbol input, List<Pattern> parts) {
        TypeSymbol type = bindType(syntax);
        if (type.isNullable() || syntax instanceof TypeSyntax.Nullable) {
            report(BindingProblem.NULLABLE_IN_PATTERN, syntax.span(), type.stripNullable());
        }
        return narrow(syntax.span(), type.stripNullable(), input, parts);
    }

    LocalSymbol narrow(Span span, TypeSymbol type, LocalSymbol input, List<Pattern> parts) {
        if (!mayHaveType(input.type(), type)) {
            report(BindingProblem.PATTERN_NEVER_MATCHES, span, input.type(), type);
        }
        LocalSymbol narrowed = temporary(type, span);
        parts.add(new Pattern.TypeTest(span, input, narrowed));
        return narrowed;
    }

    /** The designation may be null. */
    LocalSymbol designate(Designation designation, LocalSymbol input, List<Pattern> parts) {
        if (designation instanceof Designation.Single single) {
            if (uncertainty > 0) {
                report(BindingProblem.VARIABLE_IN_UNCERTAIN_PATTERN, single.span());
            }
            LocalSymbol variable = localScopes.define(single.name(), input.type());
            parts.add(new Pattern.Bind(single.span(), variable, input));
        } else if (designation instanceof Designation.Parenthesized list) {
            recursive(parts).add(list, input);
        }
        return input;
    }

    /** The constant of a pattern or of {@code goto case}, at the type it is compared at; invalid after an error. */
    public Expr constant(Term term, TypeSymbol inputType) {
        if (term.operand() == Operand.Bare.DEFAULT) {
            return error(BindingProblem.DEFAULT_AS_PATTERN, term.span());
        }
        TypeSymbol type = inputType.stripNullable();
        Expr value;
        if (term.isNull()) {
            value = inputType instanceof TypeParameter && !inputType.isValueType()
                    ? natural(term)
                    : convert(term, inputType);
        } else if (Types.hasConstants(type) || !(type.isOpen() || converts(term, type))) {
            value = NativeConstants.folded(convert(term, type));
        } else {
            value = natural(term);
        }
        return constantBinder.expected(value) == null ? BoundNodes.invalid(term.span()) : value;
    }

    private LocalSymbol compare(
            Span span, BinaryOperator operator, Syntax syntax, LocalSymbol input, List<Pattern> parts) {
        Term term = operand(syntax);
        if (term.type() == types().stringType() && Types.isSpanOf(input.type(), SpecialType.CHAR)) {
            return compare(span, operator, term, textOf(span, input, parts), parts);
        }
        TypeSymbol number =
                input.type().stripNullable().isNativeInteger() ? input.type().stripNullable() : term.type();
        boolean isNative = number != null
                && number.isNativeInteger()
                && !Types.hasConstants(input.type().stripNullable());
        if (isNative && !term.isNull()) {
            LocalSymbol narrowed = input.type() == number ? input : narrow(span, number, input, parts);
            compare(
                    span,
                    operator,
                    term,
                    recursive(parts)
                            .fetch(BoundNodes.field(
                                    span, BoundNodes.read(narrowed, span), ((NamedType) number).field("value"))),
                    parts);
            return narrowed;
        }
        return compare(span, operator, term, input, parts);
    }

    private LocalSymbol textOf(Span span, LocalSymbol characters, List<Pattern> parts) {
        return recursive(parts)
                .fetch(callBinder.invoke(span, BoundNodes.read(characters, span), "ToString", List.of()));
    }

    private LocalSymbol compare(Span span, BinaryOperator operator, Term term, LocalSymbol input, List<Pattern> parts) {
        Expr value = constant(term, input.type());
        if (!(value instanceof Expr.Literal literal) || input.type().isError()) {
            return fail(value, input, parts);
        }
        TypeSymbol type = literal.type();
        if (operator != BinaryOperator.EQUAL && !type.stripEnum().special().isNumeric()) {
            return fail(error(BindingProblem.RELATIONAL_PATTERN_TYPE, span, type), input, parts);
        }
        if (BoundNodes.isNullLiteral(literal)) {
            parts.add(new Pattern.Compare(span, input, operator, Constant.NULL, isNull(BoundNodes.read(input, span))));
            return input;
        }
        LocalSymbol narrowed = input.type() == type ? input : narrow(span, type, input, parts);
        Term tested = Term.of(BoundNodes.read(narrowed, span));
        boolean isNaN = literal.constant().value() instanceof Number number && Double.isNaN(number.doubleValue());
        if (isNaN && operator != BinaryOperator.EQUAL) {
            report(BindingProblem.RELATIONAL_PATTERN_NAN, value.span());
        }
        Expr condition = isNaN
                ? binaryBinder.apply(span, BinaryOperator.NOT_EQUAL, tested, tested)
                : binaryBinder.apply(span, operator, tested, Term.of(literal));
        parts.add(new Pattern.Compare(span, narrowed, operator, literal.constant(), condition));
        return narrowed;
    }

    private RecursivePatternBinder recursive(List<Pattern> parts) {
        return new RecursivePatternBinder(
                context, operands, deconstructionBinder, indexBinder, memberBinder, this, parts);
    }
}
