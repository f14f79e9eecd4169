package varsharp.binding.values;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Operands;
import varsharp.binding.context.SizeLimits;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.Expr;
import varsharp.declarations.ConstantEvaluator;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Unsupported;
import varsharp.numbers.DecimalValue;
import varsharp.resolution.ConstantFolder;
import varsharp.resolution.Conversion;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Default;
import varsharp.syntax.Expr.Literal;
import varsharp.syntax.Expr.SizeOf;

/** Literals, default values, and the expressions that must be constant. */
public final class ConstantBinder extends ExpressionTopic {
    private final Set<LocalSymbol> evaluated = new HashSet<>();
    private NamedType enumBeingDefined;

    private final LocalScopes localScopes;
    private final PredefinedConversions predefinedConversions;

    public ConstantBinder(
            BindingContext context,
            Operands operands,
            LocalScopes localScopes,
            PredefinedConversions predefinedConversions) {
        super(context, operands);
        this.localScopes = localScopes;
        this.predefinedConversions = predefinedConversions;
    }

    public Term literal(Literal syntax) {
        Span span = syntax.span();
        Object value = syntax.value();
        return switch (syntax.kind()) {
            case NULL -> new Term.Pending(span, Operand.Bare.NULL, null, type -> BoundNodes.nullOf(span, type));
            case DECIMAL -> typed(span, SpecialType.DECIMAL, DecimalValue.fromBigDecimal((BigDecimal) value));
            default -> typed(span, SpecialType.valueOf(syntax.kind().name()), value);
        };
    }

    private Term typed(Span span, SpecialType type, Object value) {
        return Term.of(new Expr.Literal(span, types().special(type), new Constant(value)));
    }

    /** A constant string that is made of others. */
    public Expr joined(Span span, String text) {
        return text.length() > SizeLimits.CONSTANT_LENGTH
                ? error(Unsupported.CONSTANT_TOO_LONG, span, SizeLimits.CONSTANT_LENGTH)
                : stringLiteral(span, text);
    }

    public Term defaultValue(Default syntax) {
        Span span = syntax.span();
        if (syntax.type() != null) {
            return Term.of(zero(span, bindType(syntax.type())));
        }
        Runnable typeless = () -> report(BindingProblem.DEFAULT_WITHOUT_TYPE, span);
        return new Term.Pending(span, Operand.Bare.DEFAULT, typeless, type -> zero(span, type));
    }

    /** The default value of a type, as a constant where the type has constants. */
    public Expr zero(Span span, TypeSymbol type) {
        if (type.isReferenceType()) {
            return BoundNodes.nullOf(span, type);
        }
        if (type.is(SpecialType.BOOL)) {
            return boolLiteral(span, false);
        }
        return Types.hasConstants(type)
                ? predefinedConversions.predefined(span, intLiteral(span, 0), type)
                : new Expr.Default(span, type);
    }

    public Expr sizeOf(SizeOf syntax) {
        TypeSymbol type = bindType(syntax.type());
        int size = switch (type.stripEnum().special()) {
            case BOOL, SBYTE, BYTE -> 1;
            case CHAR, SHORT, USHORT -> 2;
            case INT, UINT, FLOAT -> 4;
            case LONG, ULONG, DOUBLE -> 8;
            case DECIMAL -> 16;
            default -> 0;
        };
        return size > 0 ? intLiteral(syntax.span(), size) : error(BindingProblem.SIZE_UNKNOWN, syntax.span(), type);
    }

    /** The use of a constant field. While an enum's values are worked out, its members have the underlying type. */
    public Expr field(Span span, FieldSymbol field) {
        Constant constant = field.constant();
        if (constant == null) {
            return BoundNodes.invalid(span);
        }
        return NativeConstants.use(
                span, field.type() == enumBeingDefined ? field.type().stripEnum() : field.type(), constant);
    }

    public Expr local(Span span, LocalSymbol local) {
        context.program().unevaluatedNames().add(local);
        if (local.constant() != null) {
            return NativeConstants.use(span, local.type(), local.constant());
        }
        return evaluated.contains(local)
                ? BoundNodes.invalid(span)
                : error(BindingProblem.CIRCULAR_CONSTANT, span, local);
    }

    public void markEvaluated(LocalSymbol local) {
        evaluated.add(local);
    }

    /** Null after an error. */
    public Constant evaluate(ConstantEvaluator.Request request) {
        if (request.kind() == ConstantEvaluator.Kind.ENUM_MEMBER) {
            enumBeingDefined = outerScope().containingType();
        }
        localScopes.enterScope();
        localScopes.declareIn(request.expression());
        Term term = operand(request.expression());
        if (enumBeingDefined != null && term.type() != null && term.type().isEnum()) {
            term = Term.of(predefinedConversions.predefined(
                    term.span(), natural(term), term.type().stripEnum()));
        }
        Constant constant = request.kind() == ConstantEvaluator.Kind.PARAMETER_DEFAULT
                ? parameterDefault(term, request)
                : require(convert(term, request.type()), request.name(), request.type());
        localScopes.leaveScope();
        return constant;
    }

    /** The value that initializes a named constant, or null after an error. */
    public Constant require(Expr value, String name, TypeSymbol type) {
        Constant constant = NativeConstants.of(value);
        if (constant != null || value.type().isError()) {
            return constant;
        }
        if (value instanceof Expr.Convert boxed
                && type.isReferenceType()
                && BoundNodes.constantOf(boxed.operand()) != null) {
            report(BindingProblem.REFERENCE_CONSTANT_NOT_NULL, value.span(), name, type);
        } else {
            report(BindingProblem.VALUE_NOT_CONSTANT, value.span(), name);
        }
        return null;
    }

    private Constant parameterDefault(Term term, ConstantEvaluator.Request request) {
        TypeSymbol type = request.type();
        Span name = parameterName(term.span(), request.name());
        Conversion conversion = resolver().conversions().implicit(term.operand(), type);
        boolean standard = conversion.exists() && conversion.kind() != Conversion.Kind.USER_DEFINED;
        Constant number = nativeDefault(term, type.stripNullable());
        if (number != null) {
            return number;
        }
        Expr value = standard && !term.isError() ? convert(term, type) : natural(term);
        Expr written = value instanceof Expr.Convert wrapped ? wrapped.operand() : value;
        if (written.type().isError() || type.isError()) {
            return null;
        }
        if (!(written instanceof Expr.Literal || written instanceof Expr.Default)) {
            report(BindingProblem.DEFAULT_NOT_CONSTANT, term.span(), request.name());
        } else if (!standard) {
            report(BindingProblem.DEFAULT_OF_WRONG_TYPE, name, term.description(), type);
        } else if (written != value && type.isReferenceType()) {
            report(BindingProblem.REFERENCE_DEFAULT_NOT_NULL, name, request.name(), type);
        } else if (written != value && written instanceof Expr.Default) {
            report(BindingProblem.NULLABLE_STRUCT_DEFAULT, name, request.name());
        } else {
            return written instanceof Expr.Literal literal ? literal.constant() : Constant.NULL;
        }
        return null;
    }

    /** Null unless the value is a constant that is, or becomes, a native integer. */
    private Constant nativeDefault(Term term, TypeSymbol type) {
        boolean applies = term instanceof Term.Value
                && (type.isNativeInteger() || term.type().isNativeInteger())
                && resolver().conversions().implicit(term.operand(), type).exists();
        return applies ? NativeConstants.of(convert(term, type)) : null;
    }

    /** Checks an expression that the language needs to be constant; null after an error. */
    public Constant expected(Expr value) {
        if (value instanceof Expr.Literal literal) {
            return literal.constant();
        }
        if (!value.type().isError()) {
            report(BindingProblem.CONSTANT_EXPECTED, value.span());
        }
        return null;
    }

    /** Reports arithmetic on constants that cannot be done. */
    public Expr failed(Span span, ConstantFolder.Failure failure, TypeSymbol type) {
        if (failure.isDivisionByZero()) {
            return error(BindingProblem.DIVISION_BY_ZERO, span);
        }
        return type.is(SpecialType.DECIMAL)
                ? error(BindingProblem.DECIMAL_OVERFLOW, span)
                : error(BindingProblem.CONSTANT_OVERFLOW, span, type);
    }

    /** A parameter's name is the last use of that word before its default value. */
    private static Span parameterName(Span value, String name) {
        int start = value.file().text().lastIndexOf(name, value.start() - name.length());
        return start < 0 ? value : value.file().span(start, start + name.length());
    }

    /** Evaluates the default values of a nested function's parameters, which may use the constants in scope now. */
    public ConstantEvaluator defaultValues() {
        LocalScope scope = context.scope();
        return request -> context.within(
                scope.nested(request.scope()),
                () -> context.reportingTo(request.diagnostics(), () -> evaluate(request)));
    }
}
