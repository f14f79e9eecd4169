package varsharp.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.lookup.AccessRules;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.ConstraintClause;
import varsharp.syntax.Identifier;

/** Checks the type parameters and {@code where} clauses of a type, method or local function. */
final class GenericChecks {
    private final Symbol owner;
    private final Diagnostics diagnostics;

    GenericChecks(Symbol owner, Diagnostics diagnostics) {
        this.owner = owner;
        this.diagnostics = diagnostics;
    }

    void check(
            List<TypeParameter> parameters,
            List<varsharp.syntax.TypeParameter> syntax,
            List<ConstraintClause> clauses) {
        Set<String> names = new HashSet<>();
        for (varsharp.syntax.TypeParameter parameter : syntax) {
            Identifier name = parameter.name();
            if (!names.add(name.text())) {
                diagnostics.report(DeclarationProblem.DUPLICATE_TYPE_PARAMETER, name.span(), name);
            } else if (name.text().equals(owner.name())) {
                diagnostics.report(DeclarationProblem.TYPE_PARAMETER_NAMED_AS_OWNER, name.span(), name);
            }
            if (parameter.variance() != null
                    && !(owner instanceof NamedType type && (type.isInterface() || type.isDelegate()))) {
                diagnostics.report(DeclarationProblem.MISPLACED_VARIANCE, parameter.span());
            }
        }
        checkClauses(clauses, names);
        for (TypeParameter parameter : inheritsConstraints() ? List.<TypeParameter>of() : parameters) {
            checkBounds(parameter, clauses);
        }
    }

    private boolean inheritsConstraints() {
        return owner instanceof MethodSymbol method && (method.isOverride() || method.isExplicitImplementation());
    }

    private void checkClauses(List<ConstraintClause> clauses, Set<String> names) {
        Set<String> constrained = new HashSet<>();
        for (ConstraintClause clause : clauses) {
            Identifier name = clause.typeParameter();
            if (names.isEmpty()) {
                diagnostics.report(DeclarationProblem.CONSTRAINT_WITHOUT_GENERICS, clause.span());
                return;
            }
            if (!names.contains(name.text())) {
                diagnostics.report(DeclarationProblem.UNKNOWN_TYPE_PARAMETER, name.span(), name);
            } else if (!constrained.add(name.text())) {
                diagnostics.report(DeclarationProblem.DUPLICATE_CONSTRAINT_CLAUSE, name.span(), name);
            }
            for (ConstraintClause.Constraint constraint : clause.constraints()) {
                Problem problem = orderProblem(constraint, clause.constraints());
                if (problem != null) {
                    diagnostics.report(problem, constraint.span());
                    break;
                }
            }
        }
    }

    private Problem orderProblem(ConstraintClause.Constraint constraint, List<ConstraintClause.Constraint> all) {
        return switch (constraint.kind()) {
            case CLASS, STRUCT, DEFAULT ->
                constraint == all.getFirst() ? null : DeclarationProblem.KIND_CONSTRAINT_NOT_FIRST;
            case ALLOWS_REF_STRUCT -> constraint == all.getLast() ? null : DeclarationProblem.ALLOWS_NOT_LAST;
            case TYPE -> inheritsConstraints() ? DeclarationProblem.CONSTRAINT_ON_OVERRIDE : null;
            case CONSTRUCTOR -> {
                if (inheritsConstraints()) {
                    yield DeclarationProblem.CONSTRAINT_ON_OVERRIDE;
                }
                if (all.getFirst().kind() == ConstraintClause.Kind.STRUCT) {
                    yield DeclarationProblem.NEW_WITH_STRUCT;
                }
                int last = all.size() - (all.getLast().kind() == ConstraintClause.Kind.ALLOWS_REF_STRUCT ? 2 : 1);
                yield constraint == all.get(last) ? null : DeclarationProblem.NEW_CONSTRAINT_NOT_LAST;
            }
        };
    }

    private static Span firstBound(TypeParameter parameter, List<ConstraintClause> clauses) {
        for (ConstraintClause clause : clauses) {
            for (ConstraintClause.Constraint constraint : clause.constraints()) {
                if (constraint.type() != null && clause.typeParameter().text().equals(parameter.name())) {
                    return constraint.span();
                }
            }
        }
        return parameter.span();
    }

    private void checkBounds(TypeParameter parameter, List<ConstraintClause> clauses) {
        if (parameter.isRefLike() && parameter.isReferenceType()) {
            diagnostics.report(RefProblem.CLASS_ALLOWS_REF_STRUCT, parameter.span(), parameter);
        }
        for (TypeSymbol bound : parameter.constraints().types()) {
            TypeSymbol base = bound instanceof TypeParameter ? bound.baseType() : bound;
            if (bound instanceof TypeParameter && bound.isValueType()) {
                diagnostics.report(
                        DeclarationProblem.STRUCT_PARAMETER_AS_CONSTRAINT, parameter.span(), parameter, bound);
            } else if (base.isClass() && !parameter.baseType().derivesFrom(base)) {
                diagnostics.report(
                        DeclarationProblem.CONFLICTING_CONSTRAINTS,
                        parameter.span(),
                        parameter,
                        base,
                        parameter.baseType());
            } else if (!AccessRules.isAsAccessibleAs(bound, owner)) {
                diagnostics.report(DeclarationProblem.HIDDEN_CONSTRAINT, firstBound(parameter, clauses), owner, bound);
            }
        }
    }
}
