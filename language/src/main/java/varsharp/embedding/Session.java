package varsharp.embedding;

import com.oracle.truffle.api.Truffle;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;

/**
 * A polyglot context for a tool that compiles programs itself and drives their runs, as the launcher does. It starts in
 * the background, so that the tool can compile meanwhile.
 */
public final class Session implements AutoCloseable {
    /** The stack for compiling and running: deep source and deep C# calls both recurse in Java. */
    public static final long STACK_BYTES = 128L << 20;

    private final CompletableFuture<Context> context;
    private boolean entered;

    private Session(InputStream input, boolean compiles) {
        context = CompletableFuture.supplyAsync(
                () -> open(input, compiles),
                task -> Thread.ofPlatform().daemon().name("varsharp engine").start(task));
    }

    /** Begins to start Truffle, for programs that read this input. */
    public static Session start(InputStream input) {
        return new Session(input, true);
    }

    /** For observed programs: their time goes to the observer, so Graal would take a core and gain nothing. */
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
        if (!Truffle.getRuntime().getName().equals("Interpreted")) {
            builder.option("engine.Compilation", Boolean.toString(compiles));
            // A call that is not inlined boxes its arguments, which is most of the cost of a small recursive method.
            builder.option("compiler.InliningRecursionDepth", "4");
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
