package varsharp.symbols;

/** A compile-time value. A null {@code value} is C#'s null, or the default of a struct as a parameter's default. */
public record Constant(Object value) {
    public static final Constant NULL = new Constant(null);
    public static final Constant TRUE = new Constant(true);
    public static final Constant FALSE = new Constant(false);
}
