package varsharp.bound;

/** The library's helpers with which the binder spells the constructs that make a span. Ref safety knows each one. */
public enum SpanHelper {
    STACKALLOC("Stackalloc"),
    /** A collection expression or a {@code params} list, whose items may lie on the stack. */
    ITEMS("Items"),
    READ_ONLY_ITEMS("ReadOnlyItems"),
    /** The elements of the inline array that is the first argument. */
    INLINE_ARRAY("Elements"),
    READ_ONLY_INLINE_ARRAY("ReadOnlyElements"),
    INLINE_ELEMENT("Element"),
    READ_ONLY_INLINE_ELEMENT("ReadOnlyElement");

    public static final String TYPE = "System.Runtime.CompilerServices.SpanHelpers";

    private final String methodName;

    SpanHelper(String methodName) {
        this.methodName = methodName;
    }

    public String methodName() {
        return methodName;
    }

    public boolean isOnInlineArray() {
        return compareTo(INLINE_ARRAY) >= 0;
    }

    /** The helper that an expression calls, or null. */
    public static SpanHelper of(Expr expr) {
        if (expr instanceof Expr.Call call && call.method().containingType().isLibraryType(TYPE, 0)) {
            for (SpanHelper helper : values()) {
                if (helper.methodName.equals(call.method().name())) {
                    return helper;
                }
            }
        }
        return null;
    }
}
