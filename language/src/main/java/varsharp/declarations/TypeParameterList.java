package varsharp.declarations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import varsharp.api.Problem;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constraints;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.symbols.Variance;
import varsharp.syntax.ConstraintClause;
import varsharp.syntax.Identifier;
import varsharp.syntax.Modifier;
import varsharp.syntax.TypeSyntax;

/** The type parameters of one declaration, whose {@code where} clauses are bound together on first use. */
public final class TypeParameterList {
    private final List<TypeParameter> parameters = new ArrayList<>();
    private final List<ConstraintClause> clauses;
    private final Function<List<TypeParameter>, TypeBinder> binders;
    private Supplier<MethodSymbol> inheritedFrom;
    private Constraints[] constraints;
    private TypeBinder binder;

    /** {@code binders} gives a binder for the clauses, in whose scope the new type parameters are. */
    public TypeParameterList(
            TypeTable types,
            List<varsharp.syntax.TypeParameter> syntax,
            List<ConstraintClause> clauses,
            Function<List<TypeParameter>, TypeBinder> binders) {
        this.clauses = clauses;
        this.binders = binders;
        for (varsharp.syntax.TypeParameter declared : syntax) {
            int index = parameters.size();
            Identifier name = declared.name();
            parameters.add(
                    new TypeParameter(types, name.text(), name.span(), variance(declared), () -> constraints(index)));
        }
    }

    private static Variance variance(varsharp.syntax.TypeParameter declared) {
        if (declared.variance() == null) {
            return Variance.INVARIANT;
        }
        return declared.variance() == Modifier.IN ? Variance.IN : Variance.OUT;
    }

    public List<TypeParameter> parameters() {
        return parameters;
    }

    /** Takes the constraints from the method that this one overrides or implements, which may turn out to be null. */
    void inheritFrom(Supplier<MethodSymbol> base) {
        inheritedFrom = base;
    }

    private Constraints constraints(int index) {
        if (constraints == null) {
            // Binding a clause or a signature asks whether T is a struct, so that much must be known beforehand.
            constraints = new Constraints[parameters.size()];
            for (int i = 0; i < constraints.length; i++) {
                constraints[i] = keywordConstraints(clauseFor(parameters.get(i)));
            }
            if (inheritedFrom == null) {
                bindClauses();
            } else {
                inherit(inheritedFrom.get());
            }
        }
        return constraints[index];
    }

    private ConstraintClause clauseFor(TypeParameter parameter) {
        for (ConstraintClause clause : clauses) {
            if (clause.typeParameter().text().equals(parameter.name())) {
                return clause;
            }
        }
        return null;
    }

    private Constraints keywordConstraints(ConstraintClause clause) {
        if (clause == null) {
            // In an override without a clause, T? always means Nullable<T>.
            return inheritedFrom == null
                    ? Constraints.NONE
                    : new Constraints(false, true, false, false, false, List.of());
        }
        Set<ConstraintClause.Kind> kinds = EnumSet.noneOf(ConstraintClause.Kind.class);
        boolean unmanaged = false;
        for (ConstraintClause.Constraint constraint : clause.constraints()) {
            kinds.add(constraint.kind());
            unmanaged |= constraint.type() != null && constraint.type().isWord("unmanaged");
        }
        return new Constraints(
                kinds.contains(ConstraintClause.Kind.CLASS),
                unmanaged || kinds.contains(ConstraintClause.Kind.STRUCT),
                unmanaged,
                kinds.contains(ConstraintClause.Kind.CONSTRUCTOR),
                kinds.contains(ConstraintClause.Kind.ALLOWS_REF_STRUCT),
                List.of());
    }

    private void inherit(MethodSymbol base) {
        TypeMap map = base == null ? TypeMap.EMPTY : base.construct(parameters).typeMap();
        for (int i = 0; i < constraints.length; i++) {
            Constraints inherited = base == null
                    ? Constraints.NONE
                    : base.typeParameters().get(i).constraints();
            constraints[i] = inherited.withTypes(map.substitute(inherited.types()));
        }
    }

    private void bindClauses() {
        binder = clauses.isEmpty() ? null : binders.apply(parameters);
        for (int i = 0; i < constraints.length; i++) {
            ConstraintClause clause = clauseFor(parameters.get(i));
            if (clause != null) {
                constraints[i] = constraints[i].withTypes(bindTypes(clause, parameters.get(i)));
            }
        }
    }

    private List<TypeSymbol> bindTypes(ConstraintClause clause, TypeParameter parameter) {
        List<TypeSymbol> types = new ArrayList<>();
        for (ConstraintClause.Constraint constraint : clause.constraints()) {
            TypeSyntax syntax = constraint.type();
            if (syntax == null || syntax.isWord("unmanaged") || syntax.isWord("notnull")) {
                continue;
            }
            TypeSymbol type = binder.reportingAt(parameter.span()).bindType(syntax);
            Problem problem = problem(type, parameter, types);
            if (type == parameter || (type instanceof TypeParameter other && other.dependsOn(parameter))) {
                binder.diagnostics()
                        .report(DeclarationProblem.CIRCULAR_CONSTRAINT, ((TypeParameter) type).span(), type);
            } else if (problem != null) {
                binder.diagnostics().report(problem, syntax.span(), type, parameter);
            } else if (!type.isError()) {
                types.add(type);
            }
        }
        return List.copyOf(types);
    }

    private static Problem problem(TypeSymbol type, TypeParameter parameter, List<TypeSymbol> earlier) {
        if (earlier.contains(type)) {
            return DeclarationProblem.DUPLICATE_CONSTRAINT;
        }
        if (!(type instanceof NamedType named) || named.isInterface()) {
            return type instanceof ArrayType ? DeclarationProblem.BAD_CONSTRAINT_TYPE : null;
        }
        if (named.is(SpecialType.OBJECT) || named.is(SpecialType.VALUE_TYPE) || named.is(SpecialType.ARRAY)) {
            return DeclarationProblem.SPECIAL_CONSTRAINT;
        }
        if (named.isStatic()) {
            return DeclarationProblem.STATIC_CONSTRAINT;
        }
        if (named.isSealed()) {
            return DeclarationProblem.SEALED_CONSTRAINT;
        }
        if (!earlier.isEmpty()) {
            return DeclarationProblem.CLASS_CONSTRAINT_NOT_FIRST;
        }
        boolean hasKind = parameter.constraints().referenceType() || parameter.isValueType();
        return hasKind && named.special() == SpecialType.NONE ? DeclarationProblem.CLASS_WITH_KIND_CONSTRAINT : null;
    }
}
