package varsharp.binding.operators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.values.TupleBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Syntax;

/** Deconstructing assignments and declarations. */
public final class DeconstructionBinder extends ExpressionTopic {
    /** A variable, or when that is null, a parenthesized list of targets. */
    private record Target(Term variable, List<Target> elements) {}

    private final CallBinder callBinder;
    private final LocalScopes localScopes;
    private final VariableRules variableRules;

    public DeconstructionBinder(
            BindingContext context,
            Operands operands,
            CallBinder callBinder,
            LocalScopes localScopes,
            VariableRules variableRules) {
        super(context, operands);
        this.callBinder = callBinder;
        this.localScopes = localScopes;
        this.variableRules = variableRules;
    }

    public Expr bind(Span span, Syntax left, Supplier<Term> right, boolean resultIsUsed) {
        if (resultIsUsed) {
            refuseDeclaration(left);
        }
        return new Deconstruction(span).bind(left, right, resultIsUsed);
    }

    /** Only a statement, or the start of a {@code for}, can declare variables by taking a value apart. Says whether one is declared. */
    public boolean refuseDeclaration(Syntax left) {
        if (left instanceof Declaration) {
            report(BindingProblem.MISPLACED_DECLARATION, left.span());
            return true;
        }
        return left instanceof Tuple tuple
                && tuple.elements().stream().anyMatch(element -> refuseDeclaration(element.value()));
    }

    /** Calls {@code Deconstruct}, adding a temporary for each of its out arguments to a list. */
    public Expr callDeconstruct(Expr value, int count, List<LocalSymbol> outputs) {
        Span place = value.span();
        List<WrittenArgument> arguments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            LocalSymbol output = temporary(PseudoType.ERROR, place);
            outputs.add(output);
            arguments.add(new WrittenArgument(
                    null, RefKind.OUT, new Term.Pending(place, Operand.Bare.OUT_VARIABLE, null, type -> {
                        output.setType(type);
                        return BoundNodes.read(output, place);
                    })));
        }
        Expr call = callBinder.invoke(place, value, "Deconstruct", arguments);
        if (!call.type().isVoid()) {
            report(BindingProblem.NO_DECONSTRUCT, place, value.type(), count);
        }
        return call;
    }

    /** The steps of one deconstruction, gathered as it is bound. */
    private final class Deconstruction {
        private final Span span;
        /** Whether the value could not be taken apart, so that no variable can take its type from it. */
        private boolean failed;

        private final List<Expr> targets = new ArrayList<>();
        private final List<LocalSymbol> temporaries = new ArrayList<>();

        // All of the right side is evaluated, then every Deconstruct is called, and only then is any part converted.
        private final List<Expr> steps = new ArrayList<>();
        private final List<Expr> deconstructions = new ArrayList<>();
        private final List<Expr> conversions = new ArrayList<>();

        private final List<Expr> values = new ArrayList<>();

        Deconstruction(Span span) {
            this.span = span;
        }

        Expr bind(Syntax left, Supplier<Term> right, boolean resultIsUsed) {
            if (left instanceof Declaration declaration
                    && !(declaration.designation() instanceof Designation.Parenthesized)) {
                report(BindingProblem.MISPLACED_DECLARATION, left.span());
            }
            Target target = target(left);
            Term source = right.get();
            failed = source.type() == null && !hasTypedTarget(target);
            split(target, source, true);
            steps.addAll(deconstructions);
            steps.addAll(conversions);
            Expr result = resultIsUsed ? result(target, new ArrayList<>(values)) : null;
            return new Expr.Deconstruct(
                    span,
                    result == null ? types().voidType() : result.type(),
                    targets,
                    temporaries,
                    steps,
                    values,
                    result);
        }

        private static boolean hasTypedTarget(Target target) {
            return target.variable() == null
                    ? target.elements().stream().anyMatch(Deconstruction::hasTypedTarget)
                    : target.variable().type() != null;
        }

        private Target target(Syntax syntax) {
            if (syntax instanceof Tuple tuple) {
                List<Target> elements = new ArrayList<>();
                for (var element : tuple.elements()) {
                    elements.add(target(element.value()));
                }
                return new Target(null, elements);
            }
            if (syntax instanceof Declaration declaration) {
                TypeSymbol type = localScopes.declaredType(declaration.type());
                if (type != null && declaration.designation() instanceof Designation.Parenthesized) {
                    report(
                            BindingProblem.TYPED_DECONSTRUCTION,
                            declaration.designation().span());
                }
                return declared(type, declaration.designation());
            }
            return isUndeclared(syntax, "_")
                    ? declared(null, new Designation.Discard(syntax.span()))
                    : new Target(Term.of(variableRules.checked(syntax, VariableRules.Use.ASSIGN)), null);
        }

        private Target declared(TypeSymbol type, Designation designation) {
            if (designation instanceof Designation.Parenthesized list) {
                List<Target> elements = new ArrayList<>();
                for (Designation element : list.elements()) {
                    elements.add(declared(type, element));
                }
                return new Target(null, elements);
            }
            return new Target(localScopes.declarationExpression(designation.span(), type, designation), null);
        }

        /** An element of a tuple that is written out is converted as soon as it is evaluated. */
        private void split(Target target, Term source, boolean isWritten) {
            if (target.variable() != null) {
                assign(target.variable(), source, isWritten ? steps : conversions);
                return;
            }
            int count = target.elements().size();
            List<Term> parts = parts(source, count);
            if (parts.size() != count) {
                report(BindingProblem.DECONSTRUCTION_COUNT, span, parts.size(), count);
                steps.add(abandon(span, parts.toArray(new Term[0])));
                parts = Collections.nCopies(count, Term.of(BoundNodes.invalid(span)));
            }
            for (int i = 0; i < count; i++) {
                split(target.elements().get(i), parts.get(i), source instanceof Term.TupleLiteral);
            }
        }

        private List<Term> parts(Term source, int count) {
            if (source instanceof Term.TupleLiteral literal) {
                return literal.elements();
            }
            Expr value;
            if (source.type() == null) {
                report(BindingProblem.DECONSTRUCTION_WITHOUT_TYPE, source.span());
                value = abandon(source.span(), source);
            } else {
                value = natural(source);
            }
            if (value.type().isTuple()) {
                return TupleBinder.elements(keep(value, steps));
            }
            List<LocalSymbol> outputs = new ArrayList<>();
            deconstructions.add(callDeconstruct(keep(value, steps), count, outputs));
            failed |= !deconstructions.getLast().type().isVoid();
            temporaries.addAll(outputs);
            List<Term> parts = new ArrayList<>();
            for (LocalSymbol output : outputs) {
                parts.add(Term.of(BoundNodes.read(output, source.span())));
            }
            return parts;
        }

        private void assign(Term variable, Term source, List<Expr> stage) {
            Expr value;
            Expr target;
            if (variable instanceof Term.Pending inferred) {
                if (source.type() == null || failed) {
                    String name = variable.span().text();
                    report(
                            name.equals("_")
                                    ? BindingProblem.DISCARD_WITHOUT_TYPE
                                    : BindingProblem.DECONSTRUCTED_WITHOUT_TYPE,
                            variable.span(),
                            name);
                }
                value = source.type() == null ? abandon(source.span(), source) : natural(source);
                target = inferred.finish().apply(value.type());
            } else {
                target = natural(variable);
                value = convert(source, target.type());
            }
            targets.add(target);
            values.add(keep(value, stage));
        }

        /** Evaluates a value now, unless no assignment can change it. */
        private Expr keep(Expr value, List<Expr> stage) {
            if (value instanceof Expr.Literal || isTemporary(value)) {
                return value;
            }
            LocalSymbol temporary = temporary(value.type(), value.span());
            temporaries.add(temporary);
            stage.add(BoundNodes.assign(value.span(), BoundNodes.read(temporary, value.span()), value));
            return BoundNodes.read(temporary, value.span());
        }

        private static boolean isTemporary(Expr value) {
            return switch (value) {
                case Expr.Variable use -> use.variable() instanceof LocalSymbol local && local.isTemporary();
                case Expr.Field use ->
                    use.receiver() != null && use.receiver().type().isTuple() && isTemporary(use.receiver());
                default -> false;
            };
        }

        private Expr result(Target target, List<Expr> remaining) {
            if (target.variable() != null) {
                return remaining.removeFirst();
            }
            List<Expr> elements = new ArrayList<>();
            List<TypeSymbol> types = new ArrayList<>();
            for (Target element : target.elements()) {
                elements.add(result(element, remaining));
                types.add(elements.getLast().type());
            }
            return new Expr.Tuple(span, types().tuple(types), elements);
        }
    }
}
