package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A jump in compiled code. The interpreter is quickest when a step returns its completion, but Graal would then test
 * that value after every step; of an exception it makes a plain branch. So whatever ends a jump, or does something
 * as one passes, takes both forms.
 */
final class JumpSignal extends ControlFlowException {
    private static final long serialVersionUID = 1;

    /** One for each code, so that it stays a constant where two jumps to one place meet. */
    private static final Map<Integer, JumpSignal> BY_CODE = new ConcurrentHashMap<>();

    final int code;

    private JumpSignal(int code) {
        this.code = code;
    }

    static JumpSignal of(int code) {
        return BY_CODE.computeIfAbsent(code, JumpSignal::new);
    }

    /** Starts the jump: the caller returns what this returns. */
    int raise() {
        if (CompilerDirectives.inCompiledCode() && code != StepNode.NORMAL) {
            throw this;
        }
        return code;
    }
}
