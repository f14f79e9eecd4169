package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.resolution.CallArgument;
import varsharp.symbols.RefKind;
import varsharp.syntax.Identifier;

/** An argument that has not yet met its parameter. The name is null for a positional one. */
public record WrittenArgument(Identifier name, RefKind refKind, Term value) {
    public static WrittenArgument of(Term value) {
        return new WrittenArgument(null, RefKind.NONE, value);
    }

    public static WrittenArgument of(Expr value) {
        return of(Term.of(value));
    }

    public static boolean anyIsError(List<WrittenArgument> arguments) {
        for (WrittenArgument argument : arguments) {
            if (argument.value.isError()) {
                return true;
            }
        }
        return false;
    }

    public static List<CallArgument> forResolution(List<WrittenArgument> arguments) {
        List<CallArgument> described = new ArrayList<>(arguments.size());
        for (WrittenArgument argument : arguments) {
            String name = argument.name == null ? null : argument.name.text();
            described.add(new CallArgument(name, argument.refKind, argument.value.operand()));
        }
        return described;
    }
}
