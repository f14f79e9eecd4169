package varsharp.embedding;

import com.oracle.truffle.api.Truffle;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;

/**
 * The polyglot context of one call of the API. It starts in the background, so that the program can be compiled
 * meanwhile.
 */
public final class Session implements AutoCloseable {

    private final CompletableFuture<Context> context;
    private boolean entered;

    private Session(InputStream input, boolean compiles) {
        context = CompletableFuture.supplyAsync(
                () -> open(input, compiles),
                task -> Thread.ofPlatform().daemon().name("varsharp engine").start(task));
    }

    /** An observed program's time goes to the observer, so for one Graal would take a core and gain nothing. */
    static Session start(boolean usesJit) {
        return new Session(InputStream.nullInputStream(), usesJit);
    }

    static String runtimeName() {
        return Truffle.getRuntime().getName();
    }

    /** Keeps programs that were written for release 0.1 working. */
    public static Session startWithoutJit(InputStream input) {
        return new Session(input, false);
    }

    private static Context open(InputStream input, boolean compiles) {
        Context.Builder builder = Context.newBuilder(CSharpLanguage.ID)
                .in(input)
                .allowCreateThread(true)
                .allowExperimentalOptions(true)
                // The binder has already proved the types that these checks would test on each field access.
                .option("engine.RelaxStaticObjectSafetyChecks", "true");
        // Without an optimizing runtime these options do not exist.
        if (!runtimeName().equals("Interpreted")) {
            builder.option("engine.Compilation", Boolean.toString(compiles));
            JitTuning.applyTo(builder);
        } else if (!compiles) {
            builder.option("engine.WarnInterpreterOnly", "false");
        }
        Context opened = builder.build();
        opened.initialize(CSharpLanguage.ID);
        return opened;
    }

    /** Waits for Truffle, and enters the context on this thread until {@link #close()}. */
    public CSharpContext enter() {
        context.join().enter();
        entered = true;
        return CSharpContext.current();
    }

    /** Does not wait for a context that was never entered, so compile errors are not held up by Truffle. */
    @Override
    public void close() {
        if (entered) {
            context.join().leave();
        }
        CompletableFuture<Void> _ = context.thenAccept(started -> started.close(true));
    }
}
