package varsharp.api;

import java.nio.charset.Charset;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks, runs and watches C# programs. The sources of one call make one program.
 *
 * <p>Any thread may call any method, and several may at once. A call does its work on a thread of its own, with a deep
 * stack, and waits for it; interrupting the caller cancels the run. Nothing of a run is kept once its call returns.
 *
 * <p>The methods that run a program throw {@link RejectedException} if it has compile errors, and
 * {@link InvalidOptionException} if an option cannot be used. However the program itself ends, they return.
 */
public interface Varsharp {
    static Varsharp create() {
        return ServiceLoader.load(Varsharp.class, Varsharp.class.getClassLoader())
                .iterator()
                .next();
    }

    /** Decodes a file as the C# compiler would. With a null charset the encoding is detected. */
    SourceFile decode(String name, byte[] bytes, Charset charset) throws SourceEncodingException;

    /** Finds errors and warnings, and runs nothing. The program needs no entry point. */
    Check check(List<SourceFile> sources, Options options);

    /** Like {@link #check}, and also tells what is known of each variable on each line. */
    Check explain(List<SourceFile> sources, Options options);

    /** Runs at full speed on real threads, or under the scheduler if the options choose an interleaving. */
    Outcome run(List<SourceFile> sources, Options options, Streams streams) throws RejectedException;

    /** Runs, and gives the sink each event of these kinds. What the sink throws stops the run and is thrown here. */
    Outcome trace(List<SourceFile> sources, Options options, Streams streams, Set<EventKind> kinds, TraceSink sink)
            throws RejectedException;

    /** Runs, and tells when each chosen variable began and ended. */
    Lifetimes lifetimes(List<SourceFile> sources, Options options, Streams streams, Lifetimes.Query query)
            throws RejectedException;

    /** Runs, and tells what keeps objects and variables alive at one moment, or what let them go. */
    Why why(List<SourceFile> sources, Options options, Streams streams, Why.Query query) throws RejectedException;

    /**
     * Runs each distinct interleaving of the threads, all on the same input. Their output is in the result.
     *
     * @param progress is told often how far the search has come
     */
    Exploration explore(
            List<SourceFile> sources, Options options, Streams streams, Consumer<Exploration.Progress> progress)
            throws RejectedException;

    /** The name of the Truffle runtime, which starts with {@code Interpreted} if there is no JIT. */
    String runtimeName();
}
