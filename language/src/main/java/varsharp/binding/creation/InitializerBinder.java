package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.calls.ArgumentBinder;
import varsharp.binding.calls.CallBinder;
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
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.variables.RefAssignments;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Lookup;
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
public final class InitializerBinder extends ExpressionTopic {

    private final ArgumentBinder argumentBinder;
    private final ArrayBinder arrayBinder;
    private final CallBinder callBinder;
    private final IndexBinder indexBinder;
    private final MemberBinder memberBinder;
    private final VariableRules variableRules;
    private final RefAssignments refAssignments;

    public InitializerBinder(
            BindingContext context,
            Operands operands,
            ArgumentBinder argumentBinder,
            ArrayBinder arrayBinder,
            CallBinder callBinder,
            IndexBinder indexBinder,
            MemberBinder memberBinder,
            VariableRules variableRules,
            RefAssignments refAssignments) {
        super(context, operands);
        this.refAssignments = refAssignments;
        this.argumentBinder = argumentBinder;
        this.arrayBinder = arrayBinder;
        this.callBinder = callBinder;
        this.indexBinder = indexBinder;
        this.memberBinder = memberBinder;
        this.variableRules = variableRules;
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
                List<WrittenArgument> arguments = argumentBinder.bind(access.arguments());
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
        return arrayBinder.variableInitializer(element, PseudoType.ERROR);
    }

    /** For a nested initializer, the arguments from {@code next} on are first put in temporaries. */
    private Expr initializeElement(Assignment syntax, Expr target, List<WrittenArgument> arguments, int next) {
        if (next == arguments.size()) {
            return initialize(syntax, indexBinder.element(syntax.target().span(), target, arguments));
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
            if (!memberBinder.hasMember(type, name.text())) {
                memberBinder.reportMissing(new Receiver.OfType(type), name);
                return BoundNodes.invalid(span);
            }
            if (lookup.isFound() && (lookup.isMethodGroup() || !(lookup.symbol() instanceof MemberSymbol))) {
                return error(BindingProblem.MEMBER_NOT_INITIALIZABLE, span, name);
            }
            if (lookup.isFound() && ((MemberSymbol) lookup.symbol()).isStatic()) {
                return error(BindingProblem.STATIC_MEMBER_INITIALIZED, span, name);
            }
        }
        return natural(asValue(memberBinder.member(span, target, name.text(), false)));
    }

    private Expr initialize(Assignment syntax, Expr member) {
        Span span = syntax.span();
        if (syntax.value() instanceof Initializer nested) {
            checkNested(member);
            return new Expr.Sequence(span, types().boolType(), effects(member, nested), boolLiteral(span, true));
        }
        if (syntax.value() instanceof varsharp.syntax.Expr.Ref ref) {
            return refAssignments.bind(span, member, ref);
        }
        boolean assignable =
                (member instanceof Expr.Property property && property.property().refKind() == RefKind.NONE)
                        ? variableRules.checkSetter(property, true)
                        : variableRules.check(member, VariableRules.Use.ASSIGN);
        Expr target = assignable ? member : BoundNodes.invalid(member.span());
        return BoundNodes.assign(span, target, value(syntax.value(), target.type()));
    }

    private void checkNested(Expr member) {
        checkGetter(member);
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
            int reported = context.diagnostics().size();
            Expr call = arguments.isEmpty()
                    ? error(BindingProblem.EMPTY_ELEMENT, element.span())
                    : callBinder.invoke(element.span(), collection, "Add", arguments);
            if (context.diagnostics().size() > reported
                    && context.diagnostics().all().getLast().problem() == BindingProblem.ARGUMENT_TYPE) {
                report(BindingProblem.ELEMENT_NOT_ADDED, element.span(), collection.type());
            }
            if (!callBinder.omits(call)) {
                effects.add(call);
            }
        }
    }
}
