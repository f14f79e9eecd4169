package varsharp.api;

/**
 * One instance of a variable that the program declares.
 *
 * @param name such as {@code count}, {@code X} or {@code [2]}
 * @param declaration where it is declared; for an element, the statement that made or received its array
 * @param parent the struct variable that this is a field of, or null
 * @param count the length of a long array that this stands for as a whole; otherwise 0
 */
public record Variable(
        long id,
        String name,
        Category category,
        String type,
        Span declaration,
        Holder owner,
        Variable parent,
        int count) {

    /** Such as {@code point.X}, {@code Node#3.Next} or {@code int[]#1[2]}. */
    public String path() {
        if (parent != null) {
            return parent.path() + (category == Category.ELEMENT ? "" : ".") + name;
        }
        return switch (owner.kind()) {
            case FRAME, CLOSURE -> name;
            case ARRAY -> owner.label() + name;
            default -> owner.label() + "." + name;
        };
    }

    /** The method or type that declares this variable. */
    public String home() {
        return owner.frame() == null ? owner.name() : owner.frame().name();
    }
}
