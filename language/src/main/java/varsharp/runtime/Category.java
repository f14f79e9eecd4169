package varsharp.runtime;

import varsharp.symbols.LocalSymbol;
import varsharp.symbols.VariableSymbol;

/** The categories of variable that the standard names. */
public enum Category {
    STATIC,
    INSTANCE,
    ELEMENT,
    VALUE,
    REF,
    OUT,
    IN,
    LOCAL;

    public static Category of(VariableSymbol variable) {
        if (variable instanceof LocalSymbol) {
            return LOCAL;
        }
        return switch (variable.refKind()) {
            case NONE -> VALUE;
            case REF -> REF;
            case OUT -> OUT;
            case IN -> IN;
        };
    }
}
