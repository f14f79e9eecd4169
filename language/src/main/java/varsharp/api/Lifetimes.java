package varsharp.api;

import java.util.List;

/**
 * When the variables and objects of a run began and ended.
 *
 * @param steps how many statements the run had
 * @param rows in the order of creation
 * @param holdings what was held by anything but the entry point's variables when it returned, largest first
 * @param unseenNames the names in the query that nothing in the run had
 */
public record Lifetimes(
        Outcome outcome,
        long steps,
        List<Row> rows,
        List<Holding> holdings,
        List<Event.Note> notes,
        List<String> unseenNames) {
    /**
     * Which rows to make. The filter's names also choose objects, by type or label.
     *
     * @param folds whether a declaration or type with many instances gets one row
     */
    public record Query(TraceFilter filter, boolean folds) {
        public static final Query EVERYTHING = new Query(TraceFilter.ALL, true);
    }

    /** Some steps of a run. In a long run they are rounded outwards. */
    public interface Steps {
        /** Whether any step from {@code first} to {@code last} is among them. */
        boolean covers(long first, long last);
    }

    /** How much a row has to tell. */
    public enum Interest {
        /** It outlived its scope, or something other than the entry point's variables held it to the end. */
        NOTABLE,
        ORDINARY,
        /** A field or element, which lives as its object or struct variable does. */
        PART,
        /** A parameter of a short call, {@code args}, a delegate, a box, or an array that no variable was given. */
        MINOR
    }

    /**
     * One variable or object, or every instance of one declaration or type.
     *
     * @param home the method or type
     * @param variable the first instance, or null in the row of an object
     * @param owner the first object, or what the first variable lives in
     * @param aliasOf the storage that a single ref variable first named, or null
     */
    public record Row(String home, Variable variable, Holder owner, String aliasOf, Interest interest, Lives lives) {}

    /**
     * The lives of a row's instances.
     *
     * @param instances how many there were, counting each element of an array
     * @param created the first creation
     * @param scopeLeft the last time that one's scope was left, or null
     * @param lastEnd the last end; only an object or a variable on the heap has a last holder
     * @param endings how many ended where, the commonest first
     * @param inScope when any was in scope, or for a field, element or object, alive
     * @param extended when any lived on after its scope
     * @param extension null if none outlived its scope
     */
    public record Lives(
            long instances,
            Moment created,
            Moment scopeLeft,
            Why.End lastEnd,
            List<Ending> endings,
            Steps inScope,
            Steps extended,
            Extension extension) {}

    /** Instances that ended for one reason on one line; {@code at} is the first of those ends. */
    public record Ending(Event.Reason reason, Moment at, long count) {}

    /**
     * The {@code count} instances that outlived their scope, told by the first.
     *
     * @param heldBy the path to it when its scope was left
     */
    public record Extension(long count, Moment scopeLeft, List<String> capturedBy, String heldBy, Why.End end) {}
}
