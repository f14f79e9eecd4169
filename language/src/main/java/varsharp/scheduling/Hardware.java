package varsharp.scheduling;

import varsharp.api.Options;
import varsharp.api.Options.MemoryModel;

/**
 * The machine that the scheduler imitates.
 *
 * @param wordSize the bits that are read or written at once: 32 or 64
 */
public record Hardware(int wordSize, MemoryModel model) {
    public boolean isWeak() {
        return model != MemoryModel.SC;
    }

    public static Hardware of(Options options) {
        return new Hardware(options.wordSize(), options.memoryModel());
    }
}
