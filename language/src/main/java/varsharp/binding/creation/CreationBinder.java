package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.binding.calls.ArgumentBinder;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.calls.DelegateBinder;
import varsharp.binding.calls.HandlerArguments;
import varsharp.binding.calls.OverloadErrors;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.TupleBinder;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.resolution.Overload;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.AnonymousMember;
import varsharp.syntax.Expr.AnonymousObject;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.ObjectCreation;
import varsharp.syntax.Expr.With;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;

/** {@code new} for objects, and {@code with}. */
public final class CreationBinder extends ExpressionTopic {

    private final ArgumentBinder argumentBinder;
    private final CallBinder callBinder;
    private final ConstantBinder constantBinder;
    private final DelegateBinder delegateBinder;
    private final InitializerBinder initializerBinder;
    private final OverloadErrors overloadErrors;
    private final HandlerArguments handlerArguments;

    public CreationBinder(
            BindingContext context,
            Operands operands,
            ArgumentBinder argumentBinder,
            CallBinder callBinder,
            ConstantBinder constantBinder,
            DelegateBinder delegateBinder,
            InitializerBinder initializerBinder,
            OverloadErrors overloadErrors,
            HandlerArguments handlerArguments) {
        super(context, operands);
        this.handlerArguments = handlerArguments;
        this.argumentBinder = argumentBinder;
        this.callBinder = callBinder;
        this.constantBinder = constantBinder;
        this.delegateBinder = delegateBinder;
        this.initializerBinder = initializerBinder;
        this.overloadErrors = overloadErrors;
    }

    public Term bind(ObjectCreation syntax) {
        Span span = syntax.span();
        TypeSymbol type = syntax.type() == null ? null : bindType(syntax.type());
        List<WrittenArgument> arguments = argumentBinder.bind(syntax.arguments());
        if (type != null) {
            return Term.of(create(syntax, syntax.type().span(), type, arguments));
        }
        Runnable typeless = () -> report(BindingProblem.NEW_WITHOUT_TYPE, span);
        return pending(
                span, Operand.Bare.NEW, typeless, target -> create(syntax, span, target.stripNullable(), arguments));
    }

    private Expr create(ObjectCreation syntax, Span name, TypeSymbol type, List<WrittenArgument> arguments) {
        Span span = syntax.span();
        Expr created;
        if (type.isDelegate() && syntax.initializer() != null) {
            report(BindingProblem.DELEGATE_WITH_INITIALIZER, span);
            created = argumentBinder.abandon(span, null, arguments);
        } else if (type.isError() || !checkCreatable(span, type, arguments)) {
            created = argumentBinder.abandon(span, null, arguments);
        } else if (type instanceof NamedType named) {
            created = named.isDelegate()
                    ? delegateBinder.create(span, named, arguments)
                    : construct(span, name, named, arguments, named);
        } else {
            created = new Expr.New(span, type, null, List.of());
        }
        if (type instanceof NamedType named
                && !named.isLibrary()
                && !created.type().isError()) {
            checkRequired(name, named, created, syntax.initializer());
        }
        // An object whose constructor call failed still has its type, which the initializer and `var` go on with.
        Expr typed = created.type().isError() ? new Expr.Invalid(span, type, List.of(created)) : created;
        return syntax.initializer() == null ? typed : initializerBinder.apply(span, typed, syntax.initializer());
    }

    private boolean checkCreatable(Span span, TypeSymbol type, List<WrittenArgument> arguments) {
        Problem problem = switch (type) {
            case TypeParameter parameter when !parameter.isConstructible() -> BindingProblem.NO_NEW_CONSTRAINT;
            case TypeParameter _ -> arguments.isEmpty() ? null : BindingProblem.TYPE_PARAMETER_ARGUMENTS;
            case NamedType named when named.isStatic() -> BindingProblem.STATIC_CREATED;
            case NamedType named -> named.isAbstract() ? BindingProblem.ABSTRACT_CREATED : null;
            default -> BindingProblem.NEW_OF_WRONG_TYPE;
        };
        if (problem != null) {
            report(problem, span, type);
        }
        return problem == null;
    }

    /** Chooses a constructor. {@code through} is the type of the object, for the rule on protected access. */
    public Expr construct(Span span, Span name, NamedType type, List<WrittenArgument> arguments, NamedType through) {
        List<MethodSymbol> all = type.constructors();
        if (type.isValueType() && arguments.isEmpty() && type.method(MethodSymbol.CONSTRUCTOR_NAME, 0) == null) {
            return type.special().isSimple() || type.isEnum()
                    ? constantBinder.zero(span, type)
                    : new Expr.Default(span, type);
        }
        List<MethodSymbol> accessible = new ArrayList<>();
        for (MethodSymbol constructor : all) {
            if (outerScope().isAccessible(constructor, through)) {
                accessible.add(constructor);
            }
        }
        Overload<MethodSymbol> result =
                accessible.isEmpty() ? null : callBinder.resolve(accessible, List.of(), arguments);
        if (result instanceof Overload.Chosen<MethodSymbol> chosen) {
            checkObsolete(chosen.member(), span);
            if (type.isLibrary()
                    && type.isRefLike()
                    && !outerScope().isLibrary()
                    && chosen.member().parameters().stream().anyMatch(ParameterSymbol::isRef)) {
                context.program().noteNewerLibrary();
            }
            return handlerArguments.around(null, chosen, arguments, (_, given) -> {
                List<Argument> fitted = argumentBinder.fit(span, chosen, given);
                return type.isNullable()
                        ? new Expr.Convert(span, type, fitted.getFirst().value(), false)
                        : new Expr.New(span, type, chosen.member(), fitted);
            });
        }
        if (!type.isLibrary()
                && accessible.size() < all.size()
                && callBinder.resolve(all, List.of(), arguments) instanceof Overload.Chosen<MethodSymbol> hidden) {
            report(BindingProblem.CONSTRUCTOR_INACCESSIBLE, name, hidden.member());
        } else if (result != null) {
            return overloadErrors.fail(span, name, result, null, arguments);
        } else if (!type.isLibrary()
                || !outerScope().reportUnsupported(type, MethodSymbol.CONSTRUCTOR_NAME, name, context.diagnostics())) {
            report(BindingProblem.CONSTRUCTOR_ARGUMENT_COUNT, name, type, arguments.size());
        }
        return argumentBinder.abandon(span, null, arguments);
    }

    private void checkRequired(Span name, NamedType type, Expr created, Initializer initializer) {
        if (created instanceof Expr.New creation && creation.constructor().has(Trait.SETS_REQUIRED_MEMBERS)) {
            return;
        }
        Set<String> settled = new HashSet<>();
        Map<String, Span> onlyFilled = new HashMap<>();
        if (initializer != null) {
            for (Syntax element : initializer.elements()) {
                if (element instanceof Assignment assignment && assignment.target() instanceof Name member) {
                    if (assignment.value() instanceof Initializer nested) {
                        onlyFilled.put(member.name().text(), nested.span());
                    } else {
                        settled.add(member.name().text());
                    }
                }
            }
        }
        for (NamedType owner = type; owner != null && !owner.isLibrary(); owner = owner.baseType()) {
            for (MemberSymbol member : context.program().requiredMembers(owner)) {
                if (settled.add(member.name())) {
                    Span filled = onlyFilled.get(member.name());
                    report(
                            filled == null ? BindingProblem.REQUIRED_NOT_SET : BindingProblem.REQUIRED_ONLY_FILLED,
                            filled == null ? name : filled,
                            member);
                }
            }
        }
    }

    public Expr anonymous(AnonymousObject syntax) {
        List<String> names = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        List<TypeSymbol> types = new ArrayList<>();
        for (AnonymousMember member : syntax.members()) {
            Identifier name = member.name() != null ? member.name() : TupleBinder.inferredName(member.value());
            Term term = operand(member.value());
            boolean sound = checkAnonymousMember(syntax, member, name, term, names);
            values.add(sound ? natural(term) : abandon(member.span(), term));
            types.add(values.getLast().type());
            names.add(name == null ? "" : name.text());
        }
        if (types.contains(PseudoType.ERROR)) {
            return new Expr.Invalid(syntax.span(), PseudoType.ERROR, values);
        }
        return BoundNodes.create(
                syntax.span(), types().anonymous(names, types).constructors().getFirst(), values.toArray(new Expr[0]));
    }

    private boolean checkAnonymousMember(
            Syntax whole, AnonymousMember member, Identifier name, Term value, List<String> earlier) {
        if (name == null) {
            report(BindingProblem.ANONYMOUS_MEMBER_NEEDS_NAME, member.span());
        } else if (earlier.contains(name.text())) {
            report(BindingProblem.ANONYMOUS_MEMBER_REPEATED, member.span(), name);
        } else if (value.type() == null || value.type().isVoid() || value.type().isRefLike()) {
            boolean isLet = function().isQueryClause() && !whole.span().text().startsWith("new");
            report(
                    isLet ? BindingProblem.RANGE_VARIABLE_TYPE : BindingProblem.ANONYMOUS_MEMBER_TYPE,
                    member.span(),
                    value.description());
        } else {
            return true;
        }
        return false;
    }

    public Expr with(With syntax) {
        Span span = syntax.span();
        Expr original = value(syntax.operand());
        TypeSymbol type = original.type();
        if (type instanceof NamedType named && named.isAnonymous()) {
            return let(original, source -> anonymousCopy(syntax, source, named));
        }
        Expr copy = original;
        if (!type.isValueType()) {
            MethodSymbol clone = cloneMethod(type);
            if (clone == null) {
                report(BindingProblem.WITH_NEEDS_RECORD, original.span(), type);
            }
            copy = clone == null
                    ? BoundNodes.invalid(span, original)
                    : BoundNodes.retype(BoundNodes.call(span, original, clone), type);
        }
        return initializerBinder.apply(span, copy, syntax.initializer());
    }

    private static MethodSymbol cloneMethod(TypeSymbol type) {
        for (TypeSymbol owner = type; owner != null; owner = owner.baseType()) {
            if (owner instanceof NamedType named && named.method(MethodSymbol.CLONE_NAME, 0) != null) {
                return named.method(MethodSymbol.CLONE_NAME, 0);
            }
        }
        return null;
    }

    private Expr anonymousCopy(With syntax, Expr source, NamedType type) {
        MethodSymbol constructor = type.constructors().getFirst();
        Map<String, Argument> arguments = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        for (MemberSymbol member : type.members()) {
            if (member instanceof PropertySymbol) {
                names.add(member.name());
            }
        }
        for (Syntax element : syntax.initializer().elements()) {
            if (!(element instanceof Assignment assignment && assignment.target() instanceof Name name)) {
                return error(BindingProblem.BAD_MEMBER_INITIALIZER, element.span());
            }
            int index = names.indexOf(name.name().text());
            if (index < 0) {
                return error(BindingProblem.NO_SUCH_MEMBER, name.span(), type, name.name());
            }
            Expr value = value(
                    assignment.value(), constructor.parameters().get(index).type());
            if (arguments.put(names.get(index), new Argument(index, RefKind.NONE, value)) != null) {
                return error(BindingProblem.MEMBER_INITIALIZED_TWICE, name.span(), name.name());
            }
        }
        for (String name : names) {
            arguments.putIfAbsent(
                    name,
                    new Argument(
                            names.indexOf(name),
                            RefKind.NONE,
                            BoundNodes.property(syntax.span(), source, type.property(name))));
        }
        return new Expr.New(syntax.span(), type, constructor, new ArrayList<>(arguments.values()));
    }
}
