package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;

/**
 * How often a condition has gone each way. A way that was never taken is left out of compiled code, unless it is small:
 * the end of a search or of an enumerator is bound to come, and would cost a whole compilation.
 */
final class BranchCounts {
    private static final int MOST = 1 << 29;
    private static final int SMALL = 20;
    private static final int LOPSIDED = 4;

    @CompilationFinal
    private int whenTrue;

    @CompilationFinal
    private int whenFalse;

    @CompilationFinal
    private boolean keepsTrue;

    @CompilationFinal
    private boolean keepsFalse;

    /** Names the code on each way, which may be null. */
    void prepareForCompilation(Node onTrue, Node onFalse) {
        keepsTrue = CodeSize.ofCopy(onTrue) <= SMALL;
        keepsFalse = CodeSize.ofCopy(onFalse) <= SMALL;
    }

    /** Whether both ways are small and common, so that a branch between them may well be mispredicted. */
    boolean isCheaperWithoutBranch(Node onTrue, Node onFalse) {
        return Math.min(whenTrue, whenFalse) > Math.max(whenTrue, whenFalse) / LOPSIDED
                && CodeSize.ofCopy(onTrue) + CodeSize.ofCopy(onFalse) <= SMALL;
    }

    boolean profile(boolean condition) {
        if (CompilerDirectives.inInterpreter()) {
            return count(condition);
        }
        boolean hasTrue = keepsTrue || whenTrue > 0;
        boolean hasFalse = keepsFalse || whenFalse > 0;
        if (hasTrue && hasFalse) {
            return CompilerDirectives.injectBranchProbability((whenTrue + 1.0) / (whenTrue + whenFalse + 2), condition);
        }
        if (condition ? !hasTrue : !hasFalse) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return count(condition);
        }
        return hasTrue;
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

    int whenTrue() {
        return whenTrue;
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
