package varsharp.explore;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import varsharp.api.Exploration;
import varsharp.api.Outcome;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;

/** The way into {@link Explorer}. Being an instrument lets it break into an execution from outside the context. */
@TruffleInstrument.Registration(
        id = ExploreInstrument.ID,
        name = "varsharp explorer",
        services = ExploreInstrument.Service.class)
public final class ExploreInstrument extends TruffleInstrument {
    static final String ID = "varsharp-explore";

    /** What the instrument offers. */
    public interface Service {
        Search prepare(TruffleLanguage.Env language, Program program, Explorer.Settings settings);
    }

    /** A search that is ready to run, once, inside the program's context. */
    public static final class Search {
        private final Env instrument;
        private final TruffleContext context;
        private final Explorer explorer;
        private volatile boolean inExecution;

        private Search(Env instrument, TruffleLanguage.Env language, Program program, Explorer.Settings settings) {
            this.instrument = instrument;
            this.context = language.getContext();
            BiFunction<Program, Execution, Outcome> runner = settings.runner();
            this.explorer = new Explorer(language, program, settings.withRunner((loaded, execution) -> {
                inExecution = true;
                try {
                    return runner.apply(loaded, execution);
                } finally {
                    inExecution = false;
                }
            }));
        }

        public Exploration run() {
            return explorer.explore();
        }

        /** Makes {@link #run} return what has been found, even if the program is waiting for input. Any thread may call it. */
        public void interrupt() {
            explorer.stop("it was interrupted");
            Future<Void> _ = instrument.submitThreadLocal(context, null, new ThreadLocalAction(true, false) {
                @Override
                protected void perform(Access access) {
                    if (inExecution) {
                        throw new Halt(Budget.ABANDONED);
                    }
                }
            });
        }
    }

    /** The program must have been loaded as observed. */
    public static Search prepare(TruffleLanguage.Env language, Program program, Explorer.Settings settings) {
        return language.lookup(language.getInstruments().get(ID), Service.class).prepare(language, program, settings);
    }

    @Override
    protected void onCreate(Env env) {
        env.registerService((Service) (language, program, settings) -> new Search(env, language, program, settings));
    }
}
