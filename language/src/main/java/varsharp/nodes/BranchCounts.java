package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** How often a condition has gone each way. A way that was never taken is left out of compiled code. */
final class BranchCounts {
    private static final int MOST = 1 << 29;

    @CompilationFinal
    private int whenTrue;

    @CompilationFinal
    private int whenFalse;

    boolean profile(boolean condition) {
        if (CompilerDirectives.inInterpreter()) {
            return count(condition);
        }
        if (whenTrue == 0 || whenFalse == 0) {
            if (condition ? whenTrue == 0 : whenFalse == 0) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                return count(condition);
            }
            return whenFalse == 0;
        }
        return CompilerDirectives.injectBranchProbability((double) whenTrue / (whenTrue + whenFalse), condition);
    }

    /** For a loop's condition: a loop that has not ended yet will, so its exit is always compiled. */
    boolean profileLoop(boolean condition) {
        if (CompilerDirectives.inInterpreter()) {
            return count(condition);
        }
        if (condition && whenTrue == 0) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return count(true);
        }
        return CompilerDirectives.injectBranchProbability(whenTrue / (whenTrue + whenFalse + 1.0), condition);
    }

    private boolean count(boolean condition) {
        if (condition) {
            whenTrue += whenTrue < MOST ? 1 : 0;
        } else {
            whenFalse += whenFalse < MOST ? 1 : 0;
        }
        return condition;
    }
}
