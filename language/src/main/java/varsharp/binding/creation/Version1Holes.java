package varsharp.binding.creation;

import java.util.List;
import varsharp.binding.context.Types;
import varsharp.bound.Expr;

/** The order that a v1 schedule counts on: as with {@code string.Format}, holes run before an earlier object is formatted. */
final class Version1Holes {
    private Version1Holes() {}

    /** How many pieces reach to the last hole that runs code after one whose object is yet to be formatted. */
    static int evaluatedFirst(List<InterpolatedPiece> pieces) {
        int count = 0;
        boolean afterObject = false;
        for (int i = 0; i < pieces.size(); i++) {
            Expr value = pieces.get(i).value();
            if (afterObject && !isPlainRead(value)) {
                count = i + 1;
            }
            afterObject |= !Types.hasConstants(value.type().stripNullable());
        }
        return count;
    }

    private static boolean isPlainRead(Expr value) {
        return value instanceof Expr.Literal
                || value instanceof Expr.Variable
                || (value instanceof Expr.Field field && (field.receiver() == null || isPlainRead(field.receiver())));
    }
}
