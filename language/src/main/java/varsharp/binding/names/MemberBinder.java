package varsharp.binding.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.TupleBinder;
import varsharp.binding.variables.ThisBinder;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
import varsharp.lookup.Scope;
import varsharp.resolution.Operand;
import varsharp.resolution.StaticExtensions;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Feature;
import varsharp.syntax.Identifier;
import varsharp.syntax.TypeSyntax;

/** The members that a name finds in a type, and their receivers. */
public final class MemberBinder extends ExpressionTopic {
    private static final Set<String> QUERY_METHODS = Set.of(
            "Cast",
            "GroupBy",
            "GroupJoin",
            "Join",
            "OrderBy",
            "OrderByDescending",
            "Select",
            "SelectMany",
            "ThenBy",
            "ThenByDescending",
            "Where");

    private final ConstantBinder constantBinder;
    private final ThisBinder thisBinder;
    private final VariableRules variableRules;
    private final ExtensionProperties extensionProperties;

    public MemberBinder(
            BindingContext context,
            Operands operands,
            ConstantBinder constantBinder,
            ThisBinder thisBinder,
            VariableRules variableRules) {
        super(context, operands);
        this.constantBinder = constantBinder;
        this.thisBinder = thisBinder;
        this.variableRules = variableRules;
        this.extensionProperties = new ExtensionProperties(context, operands, variableRules);
    }

    /** The member of a value that the language looks up by name, such as {@code Add} or {@code Current}. */
    public Term member(Span span, Expr value, String name, boolean invoked) {
        return member(span, new Receiver.OfValue(value, false), new Identifier(span, name), List.of(), invoked);
    }

    public Term member(Span span, Receiver receiver, Identifier name, List<TypeSyntax> typeArguments, boolean invoked) {
        TypeSymbol type = searchedType(receiver);
        if (type.isError()) {
            return Term.of(failed(span, receiver));
        }

        if (receiver instanceof Receiver.OfValue of && type.isTuple() && typeArguments.isEmpty()) {
            int index = TupleBinder.indexOf((NamedType) type, name.text());
            if (index >= 0) {
                return Term.of(TupleBinder.element(span, of.value(), index));
            }
        }
        Lookup lookup =
                outerScope().lookupMember(type, name.text(), typeArguments.size(), invoked, receiver.valueType());
        boolean namesTypeParameter = receiver instanceof Receiver.OfType && type instanceof TypeParameter;
        if (namesTypeParameter) {
            lookup = lookup.through(type);
        } else if (lookup.isMissing() && !(receiver instanceof Receiver.OfValue)) {
            lookup = outerScope().lookupImplied(type, name.text(), typeArguments.size(), invoked);
        }
        if (lookup.isFound()) {
            return found(span, name, typeArguments, receiver, lookup);
        }
        Term extension = extension(span, receiver, name, typeArguments, invoked, lookup.isMissing());
        if (extension != null) {
            return extension;
        }
        if (namesTypeParameter
                && !outerScope().reportUnsupported(type, name.text(), name.span(), context.diagnostics())) {
            return Term.of(error(
                    outerScope().isAtLeast(Feature.STATIC_ABSTRACT.version())
                            ? BindingProblem.NO_STATIC_VIRTUAL
                            : BindingProblem.TYPE_PARAMETER_AS_CONTAINER,
                    span,
                    type));
        }
        if (lookup.isMissing()) {
            reportMissing(receiver, name);
        } else {
            lookup.report(name.span(), context.diagnostics());
        }
        return Term.of(failed(span, receiver));
    }

    /** What extensions make of a name that the type itself does not offer, or null. A call prefers a method. */
    private Term extension(
            Span span,
            Receiver receiver,
            Identifier name,
            List<TypeSyntax> typeArguments,
            boolean invoked,
            boolean isMissing) {
        TypeSymbol type = searchedType(receiver);
        StaticExtensions statics = staticExtensions(receiver, name);
        boolean isProperty =
                typeArguments.isEmpty() && !receiver.viaBase() && extensionProperties.has(type, name.text());
        boolean isMethod =
                (receiver.valueType() != null && hasExtension(type, name.text(), invoked && isMissing && !isProperty))
                        || (statics != null && !statics.shapes().isEmpty());
        if (isProperty && !(invoked && isMethod)) {
            return Term.of(extensionProperties.bind(span, name, type, receiver));
        }
        if (isMethod) {
            return methods(span, name, typeArguments, receiver, List.of());
        }
        for (List<ExtensionMember> scope : outerScope().extensionMembers(name.text())) {
            for (ExtensionMember member : scope) {
                if (!member.isProperty()
                        && !receiver.viaBase()
                        && resolver().overloads().takesReceiver(member.shape(), type)) {
                    return Term.of(error(
                            member.isStatic()
                                    ? BindingProblem.STATIC_THROUGH_INSTANCE
                                    : BindingProblem.INSTANCE_REQUIRED,
                            span,
                            name));
                }
            }
        }
        return null;
    }

    /** Whether a name means something on a type: a member, usable or not, or an extension property. */
    public boolean hasMember(TypeSymbol type, String name) {
        return !outerScope().lookupMember(type, name, 0, false, type).isMissing()
                || extensionProperties.has(type, name);
    }

    private StaticExtensions staticExtensions(Receiver receiver, Identifier name) {
        Scope scope = outerScope();
        return receiver instanceof Receiver.OfType || receiver instanceof Receiver.Either
                ? new StaticExtensions(searchedType(receiver), () -> scope.extensionMembers(name.text()))
                : null;
    }

    /** In a call that has no other reading, any extension method of that name will do: the call judges it. */
    private boolean hasExtension(TypeSymbol type, String name, boolean anyReceiver) {
        for (List<MethodSymbol> scope : outerScope().extensionMethods(name, type)) {
            for (MethodSymbol method : scope) {
                TypeSymbol wanted = method.parameters().getFirst().type();
                if (anyReceiver
                        || wanted.isOpen()
                        || resolver().conversions().standard(type, wanted).exists()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Expr failed(Span span, Receiver receiver) {
        return receiver instanceof Receiver.OfValue of
                ? BoundNodes.invalid(span, of.value())
                : BoundNodes.invalid(span);
    }

    private static TypeSymbol searchedType(Receiver receiver) {
        return switch (receiver) {
            case Receiver.OfType of -> of.type();
            case Receiver.OfValue of
            when of.viaBase() && !of.value().type().isError() ->
                of.value().type().baseType();
            case Receiver.OfValue of -> of.value().type();
            case Receiver.Either either -> either.name().named();
            case Receiver.Implicit implicit -> implicit.owner();
        };
    }

    public void reportMissing(Receiver receiver, Identifier name) {
        TypeSymbol type = searchedType(receiver);
        if (name.text().equals("Finalize") && receiver instanceof Receiver.OfValue of) {
            report(BindingProblem.FINALIZER_CALLED, of.value().span().to(name.span()));
            return;
        }
        if (outerScope().reportUnsupported(type, name.text(), name.span(), context.diagnostics())) {
            return;
        }
        if (isQueryClause(name) && receiver instanceof Receiver.OfValue source) {
            boolean untyped = type.isSubtypeOf(types().library(Types.ENUMERABLE));
            report(
                    untyped ? BindingProblem.QUERY_NEEDS_ITEM_TYPE : BindingProblem.NOT_QUERYABLE,
                    source.value().span(),
                    type,
                    name);
        } else if (receiver.valueType() == null) {
            report(BindingProblem.NO_SUCH_MEMBER, name.span(), type, name);
        } else {
            report(BindingProblem.NO_SUCH_MEMBER_OR_EXTENSION, name.span(), type, name);
        }
    }

    /** Whether a method's name stands for a clause of a query, which is written as a keyword. */
    public static boolean isQueryClause(Identifier name) {
        return QUERY_METHODS.contains(name.text()) && !name.span().text().contains(name.text());
    }

    /** What a successful lookup means. */
    Term found(Span span, Identifier name, List<TypeSyntax> typeArguments, Receiver receiver, Lookup lookup) {
        if (lookup.isMethodGroup()) {
            return methods(span, name, typeArguments, receiver, lookup.methods());
        }
        return switch (lookup.symbol()) {
            case TypeSymbol type
            when receiver instanceof Receiver.OfValue ->
                Term.of(error(BindingProblem.TYPE_THROUGH_VALUE, name.span(), type));
            case TypeSymbol type -> {
                TypeSymbol constructed = context.mentions().isInNameof()
                        ? outerScope().constructInName(type, typeArguments, name.span(), context.diagnostics())
                        : outerScope().construct(type, typeArguments, name.span(), context.diagnostics());
                yield constructed.isError() ? Term.of(BoundNodes.invalid(span)) : new Term.Container(span, constructed);
            }
            case MemberSymbol member -> access(span, name, member, receiver);
            case Symbol namespace -> new Term.Container(span, namespace);
        };
    }

    private Term access(Span span, Identifier name, MemberSymbol member, Receiver receiver) {
        context.mentions().mention(span, member.definition());
        checkObsolete(member, span);
        Expr instance = instance(span, member, receiver);
        if (instance != null && instance.type().isError()) {
            return Term.of(instance);
        }
        return switch (member) {
            case FieldSymbol field ->
                Term.of(field.isConst() ? constantBinder.field(span, field) : BoundNodes.field(span, instance, field));
            case PropertySymbol property -> Term.of(property(span, instance, property, List.of(), receiver.viaBase()));
            default -> new Term.Event(span, name.span(), instance, (EventSymbol) member, receiver.viaBase());
        };
    }

    public Expr property(Span span, Expr instance, PropertySymbol property, List<Argument> arguments, boolean viaBase) {
        MethodSymbol getter = property.getter();
        Expr receiver = instance == null || getter == null || getter.has(Trait.AUTO)
                ? instance
                : variableRules.receiver(instance, getter);
        return new Expr.Property(span, property.type(), receiver, property, arguments, viaBase);
    }

    /** The object on which a member is used: null for a static member, and an invalid node after an error. */
    public Expr instance(Span span, MemberSymbol member, Receiver receiver) {
        if (member.isStatic() || (member instanceof MethodSymbol method && method.isNested())) {
            if (receiver instanceof Receiver.OfValue of && !context.mentions().isInNameof()) {
                report(BindingProblem.STATIC_THROUGH_INSTANCE, span, member);
                return BoundNodes.invalid(span, of.value());
            }
            boolean lacksCode = member.isVirtual()
                    && member.containingType().isInterface()
                    && (receiver instanceof Receiver.Implicit
                            || searchedType(receiver).isInterface());
            return lacksCode && !context.mentions().isInNameof()
                    ? error(BindingProblem.STATIC_VIRTUAL_THROUGH_INTERFACE, span, member)
                    : null;
        }
        if (receiver.viaBase() && member.isAbstract()) {
            return error(BindingProblem.ABSTRACT_BASE_MEMBER, span, member);
        }
        return switch (receiver) {
            case Receiver.OfValue of -> of.value();
            case Receiver.Either either -> natural(readable(either.name()));
            case Receiver.Implicit implicit -> thisBinder.implicitThis(span, member, implicit.owner());
            case Receiver.OfType of ->
                context.mentions().isInNameof()
                        ? new Expr.Default(span, of.type())
                        : error(BindingProblem.INSTANCE_REQUIRED, span, member.definition());
        };
    }

    Term methods(
            Span span, Identifier name, List<TypeSyntax> typeArguments, Receiver receiver, List<MethodSymbol> methods) {
        List<TypeSymbol> arguments = new ArrayList<>();
        for (TypeSyntax argument : typeArguments) {
            arguments.add(bindType(argument));
        }
        if (arguments.contains(PseudoType.ERROR)) {
            return Term.of(failed(span, receiver));
        }
        Scope scope = outerScope();
        TypeSymbol valueType = receiver.valueType();
        Operand.MethodGroup group = new Operand.MethodGroup(
                usable(methods, receiver),
                arguments,
                valueType,
                () -> valueType == null ? List.of() : scope.extensionMethods(name.text(), valueType),
                staticExtensions(receiver, name));
        return new Term.Methods(span, name, receiver, methods, group);
    }

    /** Drops the static methods after a value, and the instance methods where there is no object. */
    private List<MethodSymbol> usable(List<MethodSymbol> methods, Receiver receiver) {
        boolean statics = !(receiver instanceof Receiver.OfValue);
        boolean instances =
                receiver instanceof Receiver.Implicit ? thisBinder.hasThis() : !(receiver instanceof Receiver.OfType);
        List<MethodSymbol> usable = new ArrayList<>(methods.size());
        for (MethodSymbol method : methods) {
            if (method.isNested() || (method.isStatic() ? statics : instances)) {
                usable.add(method);
            }
        }
        return usable;
    }

    /** The readable instance property of that name, or null. */
    public PropertySymbol findProperty(TypeSymbol type, String name) {
        Lookup lookup = outerScope().lookupMember(type, name, 0, false, type);
        return lookup.isFound()
                        && !lookup.isMethodGroup()
                        && lookup.symbol() instanceof PropertySymbol property
                        && !property.isStatic()
                        && property.getter() != null
                ? property
                : null;
    }

    public Expr extensionReceiver(Term.Methods group) {
        return group.receiver() instanceof Receiver.Either either
                ? natural(either.name())
                : ((Receiver.OfValue) group.receiver()).value();
    }
}
