package varsharp.trace.model;

import java.util.function.Consumer;
import varsharp.api.StoragePart;
import varsharp.api.Variable;

/** The tracer's state for one shown variable. */
public final class ShownVariable {
    public final Variable variable;
    public final StoragePart place;

    /** For a struct with shown fields, their variables by slot; otherwise null. */
    public ShownVariable[] fields;

    private boolean assigned;

    public ShownVariable(Variable variable, boolean assigned) {
        this.variable = variable;
        this.place = new StoragePart(variable);
        this.assigned = assigned;
    }

    /** Whether the variable has a value, which a struct has once any of its fields does. */
    public boolean hasValue() {
        if (!assigned && fields != null) {
            for (ShownVariable field : fields) {
                assigned |= field != null && field.hasValue();
            }
        }
        return assigned;
    }

    public void assign() {
        forEach(shown -> shown.assigned = true);
    }

    /** Visits this variable and then its fields, at any depth. */
    public void forEach(Consumer<ShownVariable> action) {
        action.accept(this);
        if (fields != null) {
            for (ShownVariable field : fields) {
                if (field != null) {
                    field.forEach(action);
                }
            }
        }
    }
}
