package varsharp.resolution;

import varsharp.symbols.RefKind;

/** An argument as written. The name is null for a positional one. */
public record CallArgument(String name, RefKind refKind, Operand value) {
    public static CallArgument of(Operand value) {
        return new CallArgument(null, RefKind.NONE, value);
    }
}
