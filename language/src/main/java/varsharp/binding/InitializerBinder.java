package varsharp.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.bound.Expr;
import varsharp.declarations.Lookup;
import varsharp.diagnostics.BindingProblem;
import varsharp.source.Span;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.ImplicitElementAccess;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;

/** Object and collection initializers, as assignments and calls of {@code Add} on a temporary. */
final class InitializerBinder extends Topic {
    InitializerBinder(Binder binder) {
        super(binder);
    }

    Expr apply(Span span, Expr created, Initializer syntax) {
        return let(created, target -> new Expr.Sequence(span, target.type(), effects(target, syntax), target));
    }

    /** The target is evaluated again for each element, as C# does with the getter in a nested initializer. */
    private List<Expr> effects(Expr target, Initializer syntax) {
        List<Expr> effects = new ArrayList<>();
        if (syntax.elements().stream().noneMatch(InitializerBinder::isMemberInitializer)) {
            addElements(target, syntax, effects);
            return effects;
        }
        Set<String> initialized = new HashSet<>();
        for (Syntax element : syntax.elements()) {
            if (!isMemberInitializer(element)) {
                report(BindingProblem.BAD_MEMBER_INITIALIZER, element.span());
                effects.add(skip(element));
                continue;
            }
            Assignment assignment = (Assignment) element;
            if (assignment.target() instanceof Name name) {
                if (!initialized.add(name.name().text())) {
                    report(BindingProblem.MEMBER_INITIALIZED_TWICE, name.span(), name.name());
                }
                effects.add(initialize(assignment, member(target, name)));
            } else {
                ImplicitElementAccess access = (ImplicitElementAccess) assignment.target();
                List<WrittenArgument> arguments = binder.arguments.bind(access.arguments());
                effects.add(initializeElement(
                        assignment,
                        target,
                        arguments,
                        assignment.value() instanceof Initializer ? 0 : arguments.size()));
            }
        }
        return effects;
    }

    private static boolean isMemberInitializer(Syntax element) {
        return element instanceof Assignment assignment
                && assignment.operator() == null
                && (assignment.target() instanceof Name || assignment.target() instanceof ImplicitElementAccess);
    }

    private Expr skip(Syntax element) {
        return binder.arrays.variableInitializer(element, PseudoType.ERROR);
    }

    /** For a nested initializer, the arguments from {@code next} on are first put in temporaries. */
    private Expr initializeElement(Assignment syntax, Expr target, List<WrittenArgument> arguments, int next) {
        if (next == arguments.size()) {
            return initialize(syntax, binder.indexing.element(syntax.target().span(), target, arguments));
        }
        WrittenArgument argument = arguments.get(next);
        if (argument.value().type() == null
                || (argument.value() instanceof Term.Value value && value.expr() instanceof Expr.Literal)) {
            return initializeElement(syntax, target, arguments, next + 1);
        }
        return let(natural(argument.value()), kept -> {
            arguments.set(next, new WrittenArgument(argument.name(), argument.refKind(), Term.of(kept)));
            return initializeElement(syntax, target, arguments, next + 1);
        });
    }

    private Expr member(Expr target, Name syntax) {
        Span span = syntax.span();
        Identifier name = syntax.name();
        TypeSymbol type = target.type();
        if (!type.isError() && !type.isTuple()) {
            Lookup lookup = outerScope().lookupMember(type, name.text(), 0, false, type);
            if (lookup.isMissing()) {
                binder.members.reportMissing(new Receiver.OfType(type), name);
                return Nodes.invalid(span);
            }
            if (lookup.isFound() && (lookup.isMethodGroup() || !(lookup.symbol() instanceof MemberSymbol))) {
                return error(BindingProblem.MEMBER_NOT_INITIALIZABLE, span, name);
            }
            if (lookup.isFound() && ((MemberSymbol) lookup.symbol()).isStatic()) {
                return error(BindingProblem.STATIC_MEMBER_INITIALIZED, span, name);
            }
        }
        return natural(binder.expressions.asValue(binder.members.member(span, target, name.text(), false)));
    }

    private Expr initialize(Assignment syntax, Expr member) {
        Span span = syntax.span();
        if (syntax.value() instanceof Initializer nested) {
            checkNested(member);
            return new Expr.Sequence(span, types().boolType(), effects(member, nested), boolLiteral(span, true));
        }
        boolean assignable =
                (member instanceof Expr.Property property && property.property().refKind() == RefKind.NONE)
                        ? binder.variables.checkSetter(property, true)
                        : binder.variables.check(member, VariableRules.Use.ASSIGN);
        Expr target = assignable ? member : Nodes.invalid(member.span());
        return Nodes.assign(span, target, value(syntax.value(), target.type()));
    }

    private void checkNested(Expr member) {
        binder.variables.checkGetter(member);
        if (!member.type().isValueType()) {
            return;
        }
        if (member instanceof Expr.Property use && use.property().refKind() == RefKind.NONE) {
            report(BindingProblem.NESTED_INITIALIZER_ON_COPY, member.span(), use.property());
        } else if (member instanceof Expr.Field use && use.field().isReadOnly()) {
            report(BindingProblem.NESTED_INITIALIZER_ON_READONLY, member.span(), use.field());
        }
    }

    private void addElements(Expr target, Initializer syntax, List<Expr> effects) {
        Expr collection = target;
        if (!syntax.elements().isEmpty() && !target.type().isSubtypeOf(types().library(Types.ENUMERABLE))) {
            collection = error(BindingProblem.NOT_A_COLLECTION, syntax.span(), target.type());
        }
        for (Syntax element : syntax.elements()) {
            List<WrittenArgument> arguments = new ArrayList<>();
            for (Syntax value : element instanceof Initializer several ? several.elements() : List.of(element)) {
                arguments.add(WrittenArgument.of(operand(value)));
            }
            int reported = binder.diagnostics.size();
            Expr call = arguments.isEmpty()
                    ? error(BindingProblem.EMPTY_ELEMENT, element.span())
                    : binder.calls.invoke(element.span(), collection, "Add", arguments);
            if (binder.diagnostics.size() > reported
                    && binder.diagnostics.all().getLast().problem() == BindingProblem.ARGUMENT_TYPE) {
                report(BindingProblem.ELEMENT_NOT_ADDED, element.span(), collection.type());
            }
            if (!binder.calls.omits(call)) {
                effects.add(call);
            }
        }
    }
}
