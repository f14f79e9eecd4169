package varsharp.flow.escape;

import java.util.HashMap;
import java.util.Map;
import varsharp.flow.escape.Limit.Reason;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;
import varsharp.symbols.VersionRule;

/** The limits of the variables of one body. A variable gets them where it is declared, and they never change. */
final class VariableLimits {
    private final boolean hasRefFields;
    private final Map<VariableSymbol, Reach> scopes = new HashMap<>();
    private final Map<VariableSymbol, Limit> references = new HashMap<>();
    private final Map<VariableSymbol, Limit> values = new HashMap<>();

    VariableLimits(int languageVersion) {
        this.hasRefFields = VersionRule.REF_FIELD_SAFETY.holdsIn(languageVersion);
    }

    void declare(LocalSymbol local, Reach scope) {
        scopes.put(local, scope);
    }

    /** The block that a local belongs to. */
    Reach scopeOf(VariableSymbol variable) {
        return scopes.getOrDefault(variable, Reach.FUNCTION);
    }

    void setReference(VariableSymbol variable, Limit limit) {
        references.put(variable, limit);
    }

    void setValue(VariableSymbol variable, Limit limit) {
        values.put(variable, limit);
    }

    /** How far a reference to the variable may go. It is null for a temporary that is no alias. */
    Limit reference(VariableSymbol variable) {
        if (variable instanceof ParameterSymbol parameter) {
            return reference(parameter);
        }
        LocalSymbol local = (LocalSymbol) variable;
        if (references.containsKey(local) || local.isTemporary()) {
            return references.get(local);
        }
        return Limit.of(scopeOf(local), local.isRef() && local.isScoped() ? Reason.SCOPED : Reason.LOCAL, local);
    }

    private Limit reference(ParameterSymbol parameter) {
        if (!parameter.isRef()) {
            return Limit.of(Reach.FUNCTION, Reason.VALUE_PARAMETER, parameter);
        }
        if (parameter.isScoped()) {
            return Limit.of(Reach.FUNCTION, Reason.SCOPED, parameter);
        }
        Reach unmarked = parameter.isUnscoped() ? Reach.RETURN_ONLY : Reach.FUNCTION;
        if (parameter.isThis()) {
            return Limit.of(unmarked, Reason.THIS, parameter);
        }
        if (hasRefFields && parameter.refKind() == RefKind.OUT) {
            return Limit.of(unmarked, Reason.OUT_PARAMETER, parameter);
        }
        return Limit.of(
                hasRefFields && !parameter.isUnscoped() ? Reach.RETURN_ONLY : Reach.ANYWHERE,
                Reason.REF_PARAMETER,
                parameter);
    }

    /** How far the ref struct in the variable may go. */
    Limit value(VariableSymbol variable) {
        if (variable instanceof ParameterSymbol parameter) {
            if (!parameter.isRef() && (parameter.isScoped() || (parameter.isParams() && !parameter.isUnscoped()))) {
                return Limit.of(Reach.FUNCTION, Reason.SCOPED, parameter);
            }
            boolean isResult = hasRefFields && parameter.refKind() == RefKind.OUT;
            return Limit.of(isResult ? Reach.RETURN_ONLY : Reach.ANYWHERE, Reason.CALLERS_VALUE, parameter);
        }
        LocalSymbol local = (LocalSymbol) variable;
        if (local.isScoped()) {
            return Limit.of(local.isRef() ? Reach.ANYWHERE : scopeOf(local), Reason.SCOPED, local);
        }
        return values.containsKey(local) ? values.get(local) : Limit.of(Reach.ANYWHERE, Reason.NO_INITIALIZER, local);
    }
}
