package varsharp.trace;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import java.util.List;
import varsharp.api.TraceSink;
import varsharp.runtime.Program;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Vocabulary;

/** Offers tracing as a Truffle instrument, which the engine creates only when it is asked for. */
@TruffleInstrument.Registration(
        id = TraceInstrument.ID,
        name = "C# variable tracer",
        services = TraceInstrument.Service.class)
public final class TraceInstrument extends TruffleInstrument {
    static final String ID = "varsharp-trace";

    /** Makes the observer of one run of an observed program. */
    @FunctionalInterface
    public interface Service {
        Tracer trace(Program program, TraceSetup options, TraceSink sink);

        /**
         * The first release's way in.
         *
         * @deprecated use {@link varsharp.api.Varsharp#trace}
         */
        @Deprecated
        default Tracer trace(Program program, TraceOptions options, TraceSink sink) {
            TraceSetup.Detail detail = options.contents() ? TraceSetup.Detail.CONTENTS : TraceSetup.Detail.EVENTS;
            Vocabulary vocabulary = Vocabulary.of(program, List.of(), false);
            return trace(program, new TraceSetup(options.wordSize(), detail, vocabulary, Chronicle.NONE), sink);
        }
    }

    /** The service of a context's engine. */
    public static Service of(TruffleLanguage.Env language) {
        return language.lookup(language.getInstruments().get(ID), Service.class);
    }

    @Override
    protected void onCreate(Env env) {
        env.registerService((Service) Tracer::new);
    }
}
