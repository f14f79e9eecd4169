package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.Supplier;

/**
 * The one rule for symbols, which work out their facts lazily and are not thread-safe. Until a compilation is loaded, only
 * the thread that made it uses it. From then on, whoever asks anything of it, of a symbol or of the lowering does so inside
 * {@link #ask}, and runs no C# there.
 */
public final class SymbolLock {
    @TruffleBoundary
    public synchronized <T> T ask(Supplier<T> question) {
        return question.get();
    }
}
