package varsharp.library;

import com.oracle.truffle.api.TruffleSafepoint;
import varsharp.numbers.Allowance;
import varsharp.runtime.Program;
import varsharp.runtime.Texts;

/** The limits of a program's current run. A time limit and a cancellation both arrive at a safepoint. */
record RunAllowance(Program program) implements Allowance {
    /** Smaller allocations are left to the periodic look at the heap. */
    private static final long LARGE = 1 << 20;

    @Override
    public void poll() {
        TruffleSafepoint.poll(null);
    }

    @Override
    public void reserve(long bytes) {
        if (bytes >= LARGE) {
            program.execution().allocations().reserve(bytes);
        }
    }

    /** Comes before making a string of this length. */
    void reserveText(long length) {
        if (length >= Texts.LONG) {
            Texts.reserve(program.execution(), length);
        }
    }
}
