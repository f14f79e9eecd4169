package varsharp.api;

/**
 * Something shown that variables live in, or that a reference leads to.
 *
 * @param name the method or type
 * @param number tells objects of one name apart; 0 for frames and statics
 * @param frame for a closure, the frame that made it; otherwise null
 */
public record Holder(long id, Kind kind, String name, long number, Holder frame) {
    /** What a holder is. */
    public enum Kind {
        FRAME,
        STATICS,
        CLOSURE,
        OBJECT,
        ARRAY,
        DELEGATE,
        BOX,
        /** An object of one of the library's classes, whose fields are not shown. */
        LIBRARY
    }

    /** Such as {@code Main} or {@code Node#3}. */
    public String label() {
        return number == 0 ? name : name + "#" + number;
    }
}
