package varsharp.library.regex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import varsharp.numbers.Allowance;

/** Depth costs no stack. What patterns mean is tested by the recorded programs. */
class CompiledRegexTest {
    private static final int DEPTH = 100_000;

    @Test
    void groupsNestWithoutLimit() {
        assertThat(search("(".repeat(DEPTH) + "b" + ")".repeat(DEPTH), "ab").start(0, 0))
                .isEqualTo(1);
    }

    @Test
    void subtractionsNestWithoutLimit() {
        assertThat(search("[ab-".repeat(DEPTH / 10) + "[b]" + "]".repeat(DEPTH / 10), "ab")
                        .start(0, 0))
                .isEqualTo(1);
    }

    @Test
    void aLoopKeepsEveryCapture() {
        assertThat(search("^(a|b)*$", "ab".repeat(DEPTH)).count(1)).isEqualTo(2 * DEPTH);
    }

    private static RegexMatch search(String pattern, String text) {
        return new CompiledRegex(pattern, 0, "", Allowance.UNLIMITED)
                .search(new Subject(text, 0, text.length(), 0), false, Allowance.UNLIMITED);
    }
}
