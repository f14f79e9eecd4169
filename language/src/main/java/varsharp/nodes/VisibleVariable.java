package varsharp.nodes;

import com.oracle.truffle.api.frame.MaterializedFrame;
import java.util.function.Supplier;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.VariableSymbol;

/**
 * A variable that is in scope at a statement, linked to those declared before it and outside it.
 *
 * @param depth how many scopes of its function enclose it; negative for a variable of an enclosing function
 */
public record VisibleVariable(
        Program program,
        VariableSymbol symbol,
        RuntimeType type,
        int depth,
        Supplier<ValueNode> reader,
        VisibleVariable outer) {
    /** The value, unobserved; a struct is not copied. A local that is not assigned yet may give anything of its type. */
    public Object read(MaterializedFrame frame) {
        return program.lock().ask(() -> new FunctionRoot(program, reader.get()).readIn(frame));
    }
}
