package varsharp.binding.lambdas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Topic;
import varsharp.binding.context.Types;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.syntax.Expr.InterpolatedString;

/** Turns a bound lambda into the function that makes its expression tree, with the nodes that Roslyn would make. */
final class TreeDescription extends Topic {
    private static final String EXPRESSION = TreeCode.NAMESPACE + "Expression";

    private final Span span;
    private final TreeCode code;
    private final Map<VariableSymbol, Expr> parameters = new HashMap<>();
    private final Map<Span, InterpolatedString> interpolations = new HashMap<>();
    private Expr closure;
    private boolean lacksNode;

    TreeDescription(BindingContext context, Span span) {
        super(context);
        this.span = span;
        this.code = new TreeCode(
                types(), span, outerScope().containingType(), function().method());
    }

    /** A null function if the lambda has a part for which there is no node. Its tree can still be compiled. */
    Expr of(Expr lambda, FunctionContext body) {
        for (var expression : body.expressions()) {
            if (expression instanceof InterpolatedString text) {
                interpolations.put(text.span(), text);
            }
        }
        if (lambda instanceof Expr.Lambda written) {
            Expr parts = code.let(code.make("Closure", closureName()), made -> {
                closure = made;
                return parts(written, 0);
            });
            if (!lacksNode) {
                return code.describer(parts);
            }
        }
        if (!outerScope().isLibrary()) {
            context.program().treeUses().noteOpaque(span);
        }
        return BoundNodes.nullOf(span, code.describerType());
    }

    /** Roslyn numbers a method's closures; this is its first. */
    private String closureName() {
        MethodSymbol method = function().method();
        while (method != null && method.isNested()) {
            method = method.containingMethod();
        }
        NamedType owner = outerScope().containingType();
        boolean isTopLevel = method == null || method.name().equals(MethodSymbol.TOP_LEVEL_NAME);
        int ordinal = isTopLevel ? 0 : Math.max(0, owner.members().indexOf(method));
        return owner.runtimeName() + "+<>c__DisplayClass" + ordinal + "_0";
    }

    /** Makes the parameters from this one on, and then the body. */
    private Expr parts(Expr.Lambda lambda, int next) {
        List<ParameterSymbol> own = lambda.function().method().parameters();
        if (next < own.size()) {
            ParameterSymbol parameter = own.get(next);
            lacksNode |= parameter.isRef();
            return code.let(code.make("Parameter", parameter.type(), parameter.name()), made -> {
                parameters.put(parameter, made);
                return parts(lambda, next + 1);
            });
        }
        List<Stmt> statements = lambda.function().block().statements();
        Expr body = switch (statements.size() == 1 ? statements.getFirst() : null) {
            case Stmt.Return result -> node(result.value());
            case Stmt.Evaluate effect -> node(effect.expression());
            case null, default -> lacking();
        };
        List<Expr> made = own.stream().map(parameters::get).toList();
        return code.make("Parts", body, code.array(TreeCode.NAMESPACE + "ParameterExpression", made));
    }

    private Expr node(Expr expr) {
        if (expr == null) {
            return null;
        }
        TypeSymbol type = expr.type();
        if (type.isError() || type.isRefLike()) {
            return lacking();
        }
        return switch (expr) {
            case Expr.Literal _, Expr.Default _, Expr.TypeOf _ -> code.make("Constant", expr, type);
            case Expr.Variable variable -> variable(variable);
            case Expr.DefensiveCopy copy -> node(copy.variable());
            case Expr.Field field -> code.make("Member", node(field.receiver()), member(field), type);
            case Expr.Property property -> property(property);
            case Expr.Element element
            when element.indices().size() == 1 ->
                binary("ArrayIndex", element.array(), element.indices().getFirst(), type);
            case Expr.Call call -> call(call);
            case Expr.New creation -> creation(creation);
            case Expr.NewArray array -> array(array);
            case Expr.Lambda lambda -> code.call(code.method("Lambda").construct(List.of(type)), parts(lambda, 0));
            case Expr.Let let -> initializer(let);
            case Expr.Unary unary -> unary(TreeOperators.of(unary), unary.operand(), type);
            case Expr.Binary binary -> binary(TreeOperators.of(binary), binary.left(), binary.right(), type);
            case Expr.Logical both -> binary(both.isAnd() ? "AndAlso" : "OrElse", both.left(), both.right(), type);
            case Expr.Coalesce either -> binary("Coalesce", either.left(), either.right(), type);
            case Expr.IsNull test -> binary("Equal", test.operand(), nullBeside(test.operand()), type);
            case Expr.Concat text
            when interpolations.containsKey(text.span()) ->
                format(new TreeFormat(interpolations.get(text.span()), text));
            case Expr.Concat concat -> concat(concat.parts());
            case Expr.Conditional choice ->
                code.make("Condition", node(choice.condition()), node(choice.whenTrue()), node(choice.whenFalse()));
            case Expr.Convert conversion -> conversion(conversion);
            case Expr.As test -> unary("TypeAs", test.operand(), type);
            case Expr.Is test
            when test.pattern() instanceof Pattern.TypeTest pattern ->
                code.make("Is", node(test.operand()), pattern.narrowed().type());
            default -> lacking();
        };
    }

    private Expr lacking() {
        lacksNode = true;
        return BoundNodes.nullOf(span, types().library(EXPRESSION));
    }

    private Expr nodes(List<Expr> values) {
        return code.array(EXPRESSION, values.stream().map(this::node).toList());
    }

    private Expr nullBeside(Expr operand) {
        return BoundNodes.nullOf(span, operand.type().isValueType() ? operand.type() : types().objectType());
    }

    private Expr variable(Expr.Variable variable) {
        if (parameters.containsKey(variable.variable())) {
            return parameters.get(variable.variable());
        }
        if (BoundNodes.isThis(variable)) {
            return code.make("Constant", variable, variable.type());
        }
        return code.make("Captured", closure, variable.variable().name(), variable.type(), code.user(_ -> variable));
    }

    private Expr unary(String kind, Expr operand, TypeSymbol type) {
        if (kind.equals("Not") && operand instanceof Expr.IsNull test) {
            return binary("NotEqual", test.operand(), nullBeside(test.operand()), type);
        }
        return code.make("Unary", kind, node(operand), type, null);
    }

    private Expr binary(String kind, Expr left, Expr right, TypeSymbol type) {
        return kind == null ? lacking() : code.make("Binary", kind, node(left), node(right), type, null);
    }

    /** A conversion between references leaves no node unless it is written. */
    private Expr conversion(Expr.Convert conversion) {
        Expr operand = conversion.operand();
        boolean isImplicit = conversion.span().equals(operand.span());
        if (isImplicit && operand.type().isReferenceType() && conversion.type().isReferenceType()) {
            return node(operand);
        }
        return unary(conversion.checked() ? "ConvertChecked" : "Convert", operand, conversion.type());
    }

    private Expr concat(List<Expr> parts) {
        Expr joined = null;
        for (Expr part : parts) {
            Expr next = asObject(part);
            joined = joined == null ? next : code.make("Concat", joined, next);
        }
        return joined;
    }

    private Expr asObject(Expr value) {
        return value.type().isReferenceType() ? node(value) : unary("Convert", value, types().objectType());
    }

    /** In a tree, an interpolated string is a call of {@code string.Format}. */
    private Expr format(TreeFormat text) {
        TypeSymbol string = types().stringType();
        List<Expr> holes = text.holes().stream().map(this::asObject).toList();
        return code.make(
                "Format",
                code.make("Constant", stringLiteral(span, text.format()), string),
                code.array(EXPRESSION, holes));
    }

    private Expr array(Expr.NewArray array) {
        if (array.elements().isEmpty()) {
            return code.make("NewArray", "NewArrayBounds", array.type(), nodes(array.sizes()));
        }
        return array.sizes().size() > 1
                ? lacking()
                : code.make("NewArray", "NewArrayInit", array.type(), nodes(array.elements()));
    }

    private Expr property(Expr.Property use) {
        if (use.property().isIndexer()) {
            return call(new Expr.Call(
                    use.span(), use.type(), use.receiver(), use.property().getter(), use.arguments(), use.viaBase()));
        }
        if (use.property().name().equals("Length")
                && use.property().containingType().is(SpecialType.ARRAY)) {
            return unary("ArrayLength", use.receiver(), use.type());
        }
        return code.make("Member", node(use.receiver()), member(use), use.type());
    }

    /** The {@code MemberInfo} of a field or property, from a use of it. */
    private Expr member(Expr use) {
        boolean isField = use instanceof Expr.Field;
        MemberSymbol member = use instanceof Expr.Field field ? field.field() : ((Expr.Property) use).property();
        Expr read = code.user(operands -> access(use).apply(target(member, operands)));
        return code.make(isField ? "Field" : "Property", member.name(), member.containingType(), use.type(), read);
    }

    /** The same use of a member, on another receiver. */
    private UnaryOperator<Expr> access(Expr use) {
        return receiver -> use instanceof Expr.Field field
                ? BoundNodes.field(span, receiver, field.field())
                : BoundNodes.property(span, receiver, ((Expr.Property) use).property());
    }

    private static Expr target(MemberSymbol member, IntFunction<Expr> operands) {
        return member.isStatic() ? null : BoundNodes.retype(operands.apply(0), member.containingType());
    }

    private Expr call(Expr.Call call) {
        MethodSymbol method = call.method();
        List<Expr> written = written(method, call.arguments(), call.span());
        if (method.kind() == MethodKind.DELEGATE_INVOKE) {
            return code.make("Invoke", node(call.receiver()), nodes(written));
        }
        Expr invoker = code.user(operands -> new Expr.Call(
                span,
                call.type(),
                target(method, operands),
                method,
                passed(call.arguments(), written, operands),
                false));
        Expr info = code.make(
                "Method",
                method.name(),
                method.containingType(),
                call.type(),
                method.isStatic(),
                method.isExtension(),
                invoker);
        if (method.kind() != MethodKind.OPERATOR && method.kind() != MethodKind.CONVERSION) {
            return code.make("Call", node(call.receiver()), info, nodes(written));
        }
        String kind = TreeOperators.ofMethod(method.name());
        if (kind == null) {
            return lacking();
        }
        return written.size() == 1
                ? code.make("Unary", kind, node(written.getFirst()), call.type(), info)
                : code.make("Binary", kind, node(written.getFirst()), node(written.getLast()), call.type(), info);
    }

    /** Our library often has an optional parameter where .NET has a shorter overload, so its defaults are left out. */
    private List<Expr> written(MethodSymbol method, List<Argument> arguments, Span call) {
        List<Expr> values = new ArrayList<>();
        for (Argument argument : arguments) {
            lacksNode |= argument.refKind() != RefKind.NONE;
            boolean isDefault = method.isLibrary()
                    && method.parameters().get(argument.parameterIndex()).isOptional()
                    && argument.value().span().equals(call);
            if (!isDefault) {
                values.add(argument.value());
            }
        }
        return values;
    }

    /** The arguments again, with those that were written taken from the operands. */
    private static List<Argument> passed(List<Argument> arguments, List<Expr> written, IntFunction<Expr> operands) {
        List<Argument> passed = new ArrayList<>();
        for (Argument argument : arguments) {
            Expr value = passed.size() < written.size()
                    ? BoundNodes.retype(
                            operands.apply(passed.size() + 1), argument.value().type())
                    : argument.value();
            passed.add(new Argument(argument.parameterIndex(), RefKind.NONE, value));
        }
        return passed;
    }

    private Expr creation(Expr.New creation) {
        TypeSymbol type = creation.type();
        if (Types.is(type, EXPRESSION, 1)) {
            return unary("Quote", creation.arguments().getFirst().value(), type);
        }
        MethodSymbol constructor = creation.constructor();
        List<Expr> written = written(constructor, creation.arguments(), creation.span());
        Expr members = null;
        if (type instanceof NamedType named && named.isAnonymous()) {
            members = code.array(
                    "System.Reflection.MemberInfo",
                    named.members().stream()
                            .filter(PropertySymbol.class::isInstance)
                            .map(each -> member(BoundNodes.property(span, creation, (PropertySymbol) each)))
                            .toList());
        }
        Expr construct = code.user(
                operands -> new Expr.New(span, type, constructor, passed(creation.arguments(), written, operands)));
        return code.make("New", type, nodes(written), members, construct);
    }

    /** An object initializer that only assigns fields and properties. */
    private Expr initializer(Expr.Let let) {
        if (!(let.body() instanceof Expr.Sequence sequence)) {
            return lacking();
        }
        List<Expr> bindings = new ArrayList<>();
        for (Expr effect : sequence.effects()) {
            if (!(effect instanceof Expr.Assign assign) || !isNamedMember(assign.target())) {
                return lacking();
            }
            Expr assigner = code.assigner(let.type(), access(assign.target()));
            bindings.add(code.make("Bind", member(assign.target()), node(assign.value()), assigner));
        }
        Expr created = let.value() instanceof Expr.New
                ? node(let.value())
                : code.make("New", let.type(), nodes(List.of()), null, code.user(_ -> let.value()));
        return code.make("Initialize", created, code.array(TreeCode.NAMESPACE + "MemberBinding", bindings));
    }

    private static boolean isNamedMember(Expr target) {
        return target instanceof Expr.Field
                || (target instanceof Expr.Property use
                        && !use.property().isIndexer()
                        && use.property().getter() != null);
    }
}
