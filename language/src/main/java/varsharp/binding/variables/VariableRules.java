package varsharp.binding.variables;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Quote;
import varsharp.lookup.LackingPart;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.syntax.Syntax;

/** What is a variable, and which variables may be written where. */
public final class VariableRules extends ExpressionTopic {
    /** What is to be done with an expression, beyond reading it. */
    public enum Use {
        ASSIGN,
        /** Compound assignment. */
        UPDATE,
        /** {@code ++} or {@code --}. */
        STEP,
        /** A writable alias: a ref or out argument, or a ref local. */
        REF,
        /** The right side of {@code = ref}, or the item of {@code foreach (ref ...)}. */
        REALIAS,
        REF_RETURN,
        /** An {@code in} argument, or a {@code ref readonly} local or return. */
        READONLY_REF;

        boolean writes() {
            return this != READONLY_REF;
        }

        boolean isAlias() {
            return compareTo(REF) >= 0;
        }

        <T> T pick(T assigning, T aliasing, T returning) {
            return this == REF_RETURN ? returning : this == REF ? aliasing : assigning;
        }
    }

    private final Set<Expr> rangeVariableUses = Collections.newSetFromMap(new IdentityHashMap<>(2));

    public VariableRules(BindingContext context, Operands operands) {
        super(context, operands);
    }

    /** Binds the variable that a ref, out or in names. Unless the type is null, the variable must have just that. */
    public Expr alias(Syntax syntax, RefKind refKind, TypeSymbol type) {
        return ofType(checked(syntax, refKind == RefKind.IN ? Use.READONLY_REF : Use.REF), type);
    }

    /** Checks the variable that an existing alias is made to name. */
    public Expr realias(Term variable, RefKind refKind, TypeSymbol type) {
        return ofType(checked(variable, refKind == RefKind.IN ? Use.READONLY_REF : Use.REALIAS), type);
    }

    private Expr ofType(Expr variable, TypeSymbol type) {
        if (type != null && !variable.type().isSameAs(type)) {
            report(BindingProblem.ALIAS_TYPE, variable.span(), type, variable.type());
        }
        return variable;
    }

    /** Binds an expression for a use, and gives an invalid node if it does not allow that. */
    public Expr checked(Syntax syntax, Use use) {
        return checked(term(syntax), use);
    }

    public Expr checked(Term term, Use use) {
        Term value = term instanceof Term.Container container && container.symbol() instanceof TypeSymbol type
                ? Term.of(error(BindingProblem.WRONG_KIND_OF_NAME, term.span(), type, "type", "variable"))
                : asValue(term);
        if (value instanceof Term.Methods group && use.writes()) {
            return error(
                    use.isAlias() ? BindingProblem.READONLY_LOCAL_ALIASED : BindingProblem.READONLY_LOCAL_ASSIGNED,
                    term.span(),
                    group.name(),
                    "method");
        }
        if (!(value instanceof Term.Value typed)) {
            reportNotVariable(term.span(), use);
            return abandon(term.span(), value);
        }
        Expr expr = use.isAlias() ? typed.expr() : backingFieldIfInitializing(typed.expr());
        if (use != Use.ASSIGN
                && expr != typed.expr()
                && typed.expr() instanceof Expr.Property read
                && !read.property().has(Trait.AUTO)) {
            // The old value comes through the written getter, and only the new one goes straight to the field.
            return read;
        }
        if (!check(expr, use)) {
            return BoundNodes.invalid(
                    expr.span(),
                    expr instanceof Expr.Variable || expr instanceof Expr.Field
                            ? BoundNodes.assign(expr.span(), expr, BoundNodes.invalid(expr.span()))
                            : expr);
        }
        if (use != Use.ASSIGN) {
            checkGetter(expr);
        }
        return expr;
    }

    private Expr backingFieldIfInitializing(Expr target) {
        return target instanceof Expr.Property use
                        && use.property().setter() == null
                        && use.property().backingField() != null
                        && isInitializing(use.property(), use.receiver(), false)
                ? BoundNodes.field(use.span(), use.receiver(), use.property().backingField())
                : target;
    }

    /** Whether the code is where a readonly member of this receiver gets its value. */
    private boolean isInitializing(MemberSymbol member, Expr receiver, boolean inInitAccessor) {
        MethodSymbol method = function().method();
        if (method == null
                || method.isNested()
                || method.containingType() != member.containingType().definition()) {
            return false;
        }
        return member.isStatic()
                ? method.kind() == MethodKind.STATIC_CONSTRUCTOR
                : BoundNodes.isThis(receiver) && (method.isConstructor() || (inInitAccessor && method.isInitOnly()));
    }

    public boolean check(Expr expr, Use use) {
        return check(expr, use, expr.span(), false);
    }

    /** With {@code asReceiver}, the expression is a struct and the use is of one of its members. */
    private boolean check(Expr expr, Use use, Span whole, boolean asReceiver) {
        if (expr.type().isError()) {
            return true;
        }
        if (rangeVariableUses.contains(expr)) {
            return refuse(
                    use.isAlias() ? BindingProblem.RANGE_VARIABLE_ALIASED : BindingProblem.RANGE_VARIABLE_ASSIGNED,
                    whole,
                    expr.span().text());
        }
        return switch (expr) {
            case Expr.Variable variable -> checkVariable(variable, use, whole, asReceiver);
            case Expr.Field field
            when field.field().refKind() != RefKind.NONE ->
                checkReturnedRef(field.field().refKind(), field.field(), use, whole, asReceiver);
            case Expr.Call call
            when SpanHelper.of(call) == SpanHelper.READ_ONLY_INLINE_ELEMENT ->
                checkReturnedRef(
                        RefKind.IN,
                        Quote.shortened(call.arguments().getFirst().value().span()),
                        use,
                        whole,
                        asReceiver);
            case Expr.Field field -> checkField(field, use, whole, asReceiver);
            case Expr.Element _, Expr.Discard _ -> true;
            case Expr.RefAssign assignment -> check(assignment.alias(), use, whole, asReceiver);
            case Expr.Let let when let.asReceiver() -> check(let.body(), use, whole, asReceiver);
            case Expr.DefensiveCopy copy -> check(copy.variable(), use, whole, asReceiver);
            case Expr.Property property
            when property.property().refKind() != RefKind.NONE ->
                checkReturnedRef(property.property().refKind(), property.property(), use, whole, asReceiver);
            case Expr.Property property when asReceiver -> refuseCopy(expr, property.property());
            case Expr.Property _ when use == Use.REF -> refuse(BindingProblem.PROPERTY_ALIASED, whole);
            case Expr.Property property when !use.isAlias() -> checkSetter(property, false);
            case Expr.Call call
            when call.method().returnRefKind() != RefKind.NONE ->
                checkReturnedRef(call.method().returnRefKind(), call.method(), use, whole, asReceiver);
            case Expr.Call call
            when asReceiver
                    && call.method().kind() != MethodKind.OPERATOR
                    && call.method().kind() != MethodKind.CONVERSION -> refuseCopy(expr, call.method());
            case Expr.Conditional choice when choice.byRef() -> checkArms(choice, use, whole);
            case Expr.Convert cast
            when cast.operand().type().isReferenceType() && cast.type().isValueType() ->
                refuse(BindingProblem.UNBOXED_MODIFIED, whole);
            default -> reportNotVariable(whole, use);
        };
    }

    private boolean checkArms(Expr.Conditional choice, Use use, Span whole) {
        boolean first = check(choice.whenTrue(), use);
        return (check(choice.whenFalse(), use) && first) || reportNotVariable(whole, use);
    }

    private boolean refuseCopy(Expr value, MemberSymbol source) {
        return refuse(BindingProblem.COPY_MODIFIED, value.span(), source);
    }

    private boolean reportNotVariable(Span span, Use use) {
        return refuse(
                switch (use) {
                    case ASSIGN, UPDATE -> BindingProblem.NOT_ASSIGNABLE;
                    case STEP -> BindingProblem.NOT_STEPPABLE;
                    case REF, REALIAS -> BindingProblem.NOT_A_VARIABLE;
                    case REF_RETURN, READONLY_REF -> BindingProblem.NOT_REFERABLE;
                },
                span);
    }

    private boolean checkVariable(Expr.Variable expr, Use use, Span whole, boolean asReceiver) {
        VariableSymbol variable = expr.variable();
        if (BoundNodes.isThis(expr) && (variable.refKind() == RefKind.IN ? use.writes() : !variable.isRef())) {
            return refuse(
                    switch (use) {
                        case ASSIGN, UPDATE, REALIAS -> BindingProblem.THIS_ASSIGNED;
                        case STEP -> variable.isRef() ? BindingProblem.THIS_ASSIGNED : BindingProblem.NOT_STEPPABLE;
                        case REF -> BindingProblem.THIS_ALIASED;
                        case REF_RETURN, READONLY_REF -> BindingProblem.THIS_RETURNED;
                    },
                    whole);
        }
        if (!use.writes()) {
            return true;
        }
        boolean isIteration = variable instanceof LocalSymbol local && local.kind() == LocalKind.FOREACH;
        if (variable.refKind() == RefKind.IN && (asReceiver || !isIteration)) {
            return variable instanceof LocalSymbol
                    ? reportNotVariable(whole, use)
                    : refuseReadOnly(variable, use, whole, asReceiver);
        }
        if (variable.refKind() != RefKind.IN && !isFixedLocal(expr)) {
            return true;
        }
        String role = isIteration ? "foreach variable" : "using variable";
        if (asReceiver) {
            return refuse(
                    use.isAlias()
                            ? BindingProblem.READONLY_LOCAL_FIELD_ALIASED
                            : BindingProblem.READONLY_LOCAL_FIELD_ASSIGNED,
                    whole,
                    variable,
                    role);
        }
        return refuse(
                use.isAlias() ? BindingProblem.READONLY_LOCAL_ALIASED : BindingProblem.READONLY_LOCAL_ASSIGNED,
                whole,
                variable,
                role);
    }

    private static boolean isFixedLocal(Expr expr) {
        return expr instanceof Expr.Variable use
                && use.variable() instanceof LocalSymbol local
                && !local.isRef()
                && (local.kind() == LocalKind.FOREACH || local.kind() == LocalKind.USING);
    }

    private boolean checkReturnedRef(RefKind refKind, Object source, Use use, Span whole, boolean asReceiver) {
        return refKind != RefKind.IN || !use.writes() || refuseReadOnly(source, use, whole, asReceiver);
    }

    private boolean refuseReadOnly(Object symbol, Use use, Span whole, boolean asReceiver) {
        Problem problem = asReceiver
                ? use.pick(
                        BindingProblem.READONLY_MEMBER_ASSIGNED,
                        BindingProblem.READONLY_MEMBER_ALIASED,
                        BindingProblem.READONLY_MEMBER_RETURNED)
                : use.pick(
                        BindingProblem.READONLY_ASSIGNED,
                        BindingProblem.READONLY_ALIASED,
                        BindingProblem.READONLY_RETURNED);
        return refuse(problem, whole, symbol);
    }

    /** Whether a ref field may be made to name another variable, which changes the struct that holds it. */
    boolean checkRebinding(Expr.Field field) {
        return checkField(field, Use.ASSIGN, field.span(), false);
    }

    private boolean checkField(Expr.Field expr, Use use, Span whole, boolean asReceiver) {
        FieldSymbol field = expr.field();
        if (use.writes() && isReadOnlyHere(expr)) {
            if (field.containingType().isCapture(field)) {
                return refuse(readOnlyParameter(use, asReceiver), whole, field.name());
            }
            return refuse(asReceiver ? readOnlyFieldMember(field, use) : readOnlyField(field, use), whole, field);
        }
        return field.isStatic() || !expr.receiver().type().isValueType() || check(expr.receiver(), use, whole, true);
    }

    private boolean isReadOnlyHere(Expr.Field expr) {
        return expr.field().isReadOnly() && !isInitializing(expr.field(), expr.receiver(), true);
    }

    private static Problem readOnlyParameter(Use use, boolean asReceiver) {
        return asReceiver
                ? use.pick(
                        BindingProblem.READONLY_PRIMARY_MEMBER_ASSIGNED,
                        BindingProblem.READONLY_PRIMARY_MEMBER_ALIASED,
                        BindingProblem.READONLY_PRIMARY_MEMBER_RETURNED)
                : use.pick(
                        BindingProblem.READONLY_PRIMARY_ASSIGNED,
                        BindingProblem.READONLY_PRIMARY_ALIASED,
                        BindingProblem.READONLY_PRIMARY_RETURNED);
    }

    private static Problem readOnlyField(FieldSymbol field, Use use) {
        return field.isStatic()
                ? use.pick(
                        BindingProblem.STATIC_READONLY_ASSIGNED,
                        BindingProblem.STATIC_READONLY_ALIASED,
                        BindingProblem.STATIC_READONLY_RETURNED)
                : use.pick(
                        BindingProblem.READONLY_FIELD_ASSIGNED,
                        BindingProblem.READONLY_FIELD_ALIASED,
                        BindingProblem.READONLY_FIELD_RETURNED);
    }

    private static Problem readOnlyFieldMember(FieldSymbol field, Use use) {
        return field.isStatic()
                ? use.pick(
                        BindingProblem.STATIC_READONLY_MEMBER_ASSIGNED,
                        BindingProblem.STATIC_READONLY_MEMBER_ALIASED,
                        BindingProblem.STATIC_READONLY_MEMBER_RETURNED)
                : use.pick(
                        BindingProblem.READONLY_FIELD_MEMBER_ASSIGNED,
                        BindingProblem.READONLY_FIELD_MEMBER_ALIASED,
                        BindingProblem.READONLY_FIELD_MEMBER_RETURNED);
    }

    /** With {@code inInitializer}, the property belongs to the object that an initializer or {@code with} fills. */
    public boolean checkSetter(Expr.Property use, boolean inInitializer) {
        PropertySymbol property = use.property();
        MethodSymbol setter = property.setter();
        Expr receiver = use.receiver();
        if (setter == null) {
            checkLacking(property.containingType(), LackingPart.setter(property.name()), use.span());
            return refuse(BindingProblem.NO_SETTER, use.span(), property);
        }
        if (setter.isInitOnly() && !inInitializer && !isConstructing(receiver)) {
            return refuse(BindingProblem.INIT_ONLY, use.span(), property);
        }
        if (!isAccessible(setter, use)) {
            return refuse(BindingProblem.SETTER_INACCESSIBLE, use.span(), property);
        }
        if (property.has(Trait.EXTENSION) && !use.arguments().isEmpty()) {
            Expr extended = use.arguments().getFirst().value();
            return !extended.type().isValueType() || check(extended, Use.ASSIGN, use.span(), true);
        }
        return receiver == null
                || !receiver.type().isValueType()
                || setter.isReadOnly()
                || check(receiver, Use.ASSIGN, use.span(), true);
    }

    private boolean isConstructing(Expr receiver) {
        MethodSymbol method = function().method();
        return BoundNodes.isThis(receiver) && (method.isConstructor() || method.isInitOnly());
    }

    /** The receiver for a member that might change a struct: a copy, where the variable is read-only. */
    public Expr receiver(Expr instance, MethodSymbol member) {
        TypeSymbol type = instance.type();
        boolean harmless = type.isReferenceType()
                || member.isReadOnly()
                || type.isNullable()
                || (type instanceof NamedType named && named.isReadOnly());
        return !harmless && isReadOnly(instance) ? new Expr.DefensiveCopy(instance.span(), type, instance) : instance;
    }

    /** A foreach or using variable cannot be assigned, yet its own methods work on it; those of its fields do not. */
    private boolean isReadOnly(Expr expr) {
        return switch (expr) {
            case Expr.Variable use -> use.variable().refKind() == RefKind.IN;
            case Expr.Field use
            when use.field().refKind() != RefKind.NONE -> use.field().refKind() == RefKind.IN;
            case Expr.Field use ->
                isReadOnlyHere(use)
                        || (use.receiver() != null
                                && use.receiver().type().isValueType()
                                && (isFixedLocal(use.receiver()) || isReadOnly(use.receiver())));
            case Expr.Property use -> use.property().refKind() == RefKind.IN;
            case Expr.Call call -> call.method().returnRefKind() == RefKind.IN;
            case Expr.Conditional choice ->
                choice.byRef() && (isReadOnly(choice.whenTrue()) || isReadOnly(choice.whenFalse()));
            case Expr.Let let -> let.asReceiver() && isReadOnly(let.body());
            default -> false;
        };
    }

    /** The receiver of {@code ?.} or of an index from the end, which any member may then be called on. */
    public Expr sharedReceiver(Expr instance) {
        return !instance.type().isReferenceType() && isReadOnly(instance)
                ? new Expr.DefensiveCopy(instance.span(), instance.type(), instance)
                : instance;
    }

    public void markRangeVariable(Expr use) {
        rangeVariableUses.add(use);
    }
}
