package varsharp.explore;

import com.oracle.truffle.api.TruffleLanguage.Env;
import varsharp.api.Options.MemoryModel;
import varsharp.scheduling.Hardware;

/**
 * The scheduler under its name in the first release.
 *
 * @deprecated use {@code varsharp.api}
 */
@Deprecated
@SuppressWarnings("SameNameButDifferent")
public final class Scheduler extends varsharp.scheduling.Scheduler {
    private Scheduler(Env env, int wordSize) {
        super(env, varsharp.scheduling.ScheduleChoice.standard(), new Hardware(wordSize, MemoryModel.SC));
    }

    /** The word size is 32 or 64. */
    public static Scheduler create(Env env, ScheduleChoice choice, int wordSize) {
        return new Scheduler(env, wordSize);
    }
}
