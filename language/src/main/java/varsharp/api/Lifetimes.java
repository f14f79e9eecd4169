package varsharp.api;

import java.util.List;
import java.util.Map;

/**
 * When the variables of a run began and ended.
 *
 * @param steps how many statements the run had
 * @param homes the rows by the method or type that declares them, each in the order of creation
 * @param unseenNames the names in the query that no variable of the run had
 */
public record Lifetimes(
        Outcome outcome, long steps, Map<String, List<Row>> homes, List<Event.Note> notes, List<String> unseenNames) {
    /**
     * Which rows to make.
     *
     * @param folds whether a declaration with many instances gets one row
     */
    public record Query(TraceFilter filter, boolean folds) {
        public static final Query USUAL = new Query(TraceFilter.ALL, true);
    }

    /** Some steps of a run. In a long run they are rounded outwards. */
    public interface Steps {
        /** Whether any step from {@code first} to {@code last} is among them. */
        boolean covers(long first, long last);
    }

    /**
     * A single variable, or every instance of one declaration.
     *
     * @param last the last variable created, which for an array is its last element
     * @param inScope when any instance was in scope, or for a field or an element, alive
     * @param extended when any instance lived on after its scope
     * @param extension the first instance to outlive its scope; null, like its end, if none did
     */
    public record Row(
            Event.Create first,
            Variable last,
            long instances,
            Steps inScope,
            Steps extended,
            long extensions,
            Event.Extend extension,
            Event.End extensionEnd,
            Moment scopeLeft,
            Event.End lastEnd,
            Map<Event.Reason, Long> reasons) {
        public Variable variable() {
            return first.variable();
        }

        /** Whether the row is the elements of a single array. */
        public boolean isOneArray() {
            return variable().category() == Category.ELEMENT
                    && variable().owner().id() == last.owner().id();
        }
    }
}
