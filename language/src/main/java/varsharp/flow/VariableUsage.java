package varsharp.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.bound.Expr;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** How the variables and local functions of one body are used: for warnings, captures and the wording of witnesses. */
final class VariableUsage {
    /** A turn keeps only its last mentions, so that nested conditions do not take quadratic space. */
    private static final int MAX_MENTIONS = 8;

    private final FieldUsage fields;
    private final Map<VariableSymbol, Use> variables = new LinkedHashMap<>();
    private final List<FlowFunction> functions = new ArrayList<>();
    private final List<Symbol> mentions = new ArrayList<>();

    private static final class Use {
        private final FlowFunction owner;
        private boolean used;
        private boolean written;
        private Set<FlowFunction> capturers = Set.of();

        Use(FlowFunction owner) {
            this.owner = owner;
        }
    }

    VariableUsage(FieldUsage fields) {
        this.fields = fields;
    }

    /** Whether the field is stored inside the variable before the dot. */
    static boolean isPartOfReceiver(Expr.Field field) {
        boolean isElsewhere =
                field.receiver() instanceof Expr.Field outer && outer.field().refKind() != RefKind.NONE;
        return field.receiver() != null && field.receiver().type().isStruct() && !isElsewhere;
    }

    static boolean isMutableStruct(TypeSymbol type) {
        return type instanceof NamedType named && named.isStruct() && named.is(SpecialType.NONE) && !named.isReadOnly();
    }

    void declare(VariableSymbol variable, FlowFunction owner) {
        variables.put(variable, new Use(owner));
    }

    void declare(FlowFunction localFunction) {
        functions.add(localFunction);
    }

    boolean isCaptured(VariableSymbol variable) {
        return !variables.get(variable).capturers.isEmpty();
    }

    boolean isCapturedBy(VariableSymbol variable, FlowFunction function) {
        return variables.get(variable).capturers.stream().anyMatch(function::encloses);
    }

    boolean isDeclaredIn(VariableSymbol variable, FlowFunction function) {
        return function.encloses(variables.get(variable).owner);
    }

    boolean hasAsyncLocalFunction() {
        for (FlowFunction function : functions) {
            if (function.method().isAsync()) {
                return true;
            }
        }
        return false;
    }

    int mark() {
        return mentions.size();
    }

    /** The variables, fields and properties that were read since the mark was taken. */
    List<Symbol> mentionsSince(int mark) {
        return List.copyOf(mentions.subList(Math.max(mark, mentions.size() - MAX_MENTIONS), mentions.size()));
    }

    void read(Expr source, FlowFunction from) {
        if (source instanceof Expr.Variable variable) {
            Use use = touch(variable.variable(), from);
            if (use != null) {
                use.used = true;
                mentions.add(variable.variable());
            }
        } else if (source instanceof Expr.Field field) {
            fields.read(field.field());
            mentions.add(field.field());
            if (isPartOfReceiver(field)) {
                read(field.receiver(), from);
            }
        } else if (source instanceof Expr.Property property) {
            mentions.add(property.property());
        }
    }

    /** The value is null if it is not an expression of its own. */
    void write(Expr target, FlowFunction from, Expr value) {
        if (target instanceof Expr.Variable variable) {
            write(variable.variable(), from, value);
        } else if (target instanceof Expr.Field field) {
            fields.write(field.field());
            if (value == null || isWorthKeeping(value)) {
                fields.read(field.field());
            }
            if (isPartOfReceiver(field)) {
                write(field.receiver(), from, null);
            }
        } else if (target instanceof Expr.DefensiveCopy copy) {
            write(copy.variable(), from, null);
        }
    }

    void write(VariableSymbol variable, FlowFunction from, Expr value) {
        Use use = touch(variable, from);
        if (use != null) {
            use.written = true;
            use.used |= value == null || variable.isRef() || isWorthKeeping(value);
        }
    }

    private Use touch(VariableSymbol variable, FlowFunction from) {
        Use use = variables.get(variable);
        if (use != null && use.owner != from) {
            if (use.capturers.isEmpty()) {
                use.capturers = new HashSet<>();
            }
            use.capturers.add(from);
        }
        return use;
    }

    /** People store a computed value only to see it in a debugger, so Roslyn counts that as a use of the variable. */
    private static boolean isWorthKeeping(Expr value) {
        if (value instanceof Expr.Literal literal && literal.constant().value() == null) {
            return false;
        }
        if (value.type().isReferenceType() && !value.type().is(SpecialType.STRING)) {
            return true;
        }
        return switch (value) {
            case Expr.Convert convert -> isWorthKeeping(convert.operand());
            case Expr.Literal _, Expr.Default _, Expr.Tuple _ -> false;
            default -> true;
        };
    }

    /** The symbols that are named in code which is never evaluated, such as {@code nameof}, count as used. */
    void reportUnused(Set<Symbol> unevaluatedNames, Diagnostics diagnostics) {
        variables.forEach((variable, use) -> {
            if (!use.used
                    && variable instanceof LocalSymbol local
                    && (local.isConst() || local.kind() == LocalKind.ORDINARY || local.kind() == LocalKind.CATCH)
                    && !unevaluatedNames.contains(local)) {
                diagnostics.report(
                        use.written || local.isConst() ? FlowProblem.UNREAD_VARIABLE : FlowProblem.UNUSED_VARIABLE,
                        local.span(),
                        local);
            }
        });
        for (FlowFunction function : functions) {
            MethodSymbol method = function.method();
            if (function.uses().isEmpty() && !unevaluatedNames.contains(method)) {
                diagnostics.report(FlowProblem.UNUSED_FUNCTION, method.span(), method.name());
            }
        }
    }
}
