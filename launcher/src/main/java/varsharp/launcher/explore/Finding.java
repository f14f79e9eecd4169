package varsharp.launcher.explore;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import varsharp.api.Exploration.Witness;
import varsharp.launcher.common.Style;

/**
 * A fault or an outcome, in words for people.
 *
 * @param lines text whose breaks and spaces matter
 * @param summary a sentence; or null
 * @param needsSteps whether the witness's steps say enough to be shown unasked
 * @param cure null if none is needed
 */
public record Finding(
        Style style,
        String title,
        List<String> lines,
        String summary,
        Witness witness,
        boolean needsSteps,
        String cure) {
    /** What must also happen for this to be seen. */
    public Optional<String> condition() {
        return Optional.ofNullable(witness.expiry())
                .map(expiry -> String.format(
                        Locale.ROOT,
                        "Needs a long timeout: the %,d ms wait at line %d runs out while another thread is held up.",
                        expiry.milliseconds(),
                        expiry.line()));
    }
}
