package varsharp.trace;

import java.util.function.Consumer;
import varsharp.api.Place;
import varsharp.api.Variable;

/** The tracer's state for one shown variable. */
final class ShownVariable {
    final Variable variable;
    final Place place;

    /** For a struct with shown fields, their cells by slot; otherwise null. */
    ShownVariable[] fields;

    /** Null until a delegate captures this variable. */
    Capture capture;

    private boolean assigned;

    ShownVariable(Variable variable, boolean assigned) {
        this.variable = variable;
        this.place = new Place(variable);
        this.assigned = assigned;
    }

    /** Whether the variable has a value, which a struct has once any of its fields does. */
    boolean hasValue() {
        if (!assigned && fields != null) {
            for (ShownVariable field : fields) {
                assigned |= field != null && field.hasValue();
            }
        }
        return assigned;
    }

    void assign() {
        forEach(cell -> cell.assigned = true);
    }

    /** Visits this variable and then its fields, at any depth. */
    void forEach(Consumer<ShownVariable> action) {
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
