package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void aStretchOfDeadCodeGetsOneWarning() {
        assertThat(Checked.places("""
                if (false)
                    for (int i = 0; i < 2; i++) Console.Write(i);
                while (true) { }
                Console.Write(1);
                Console.Write(2);
                """)).containsExactly("2:5 CS0162", "4:1 CS0162");
    }

    @Test
    void onlyAConstantValueLeavesAVariableUnused() {
        assertThat(Checked.places("""
                int never;
                int constant = 1;
                int computed = args.Length;
                object boxed = 1;
                const int Limit = 2;
                int named = 0;
                Console.Write(nameof(named));
                try { } catch (Exception error) { }
                void Idle() { }
                """))
                .containsExactly("1:5 CS0168", "2:5 CS0219", "5:11 CS0219", "8:26 CS0168", "9:6 CS8321");
    }

    @Test
    void aFieldThatNothingCanAssignIsReported() {
        assertThat(Checked.places("""
                public class Open
                {
                    public int Anyone;
                    internal int Nobody;
                    int idle, read, passed, initialized = 1;
                    public int Use() => int.TryParse("", out passed) ? read : initialized;
                }
                """)).containsExactly("4:18 CS0649", "5:9 CS0169", "5:15 CS0649");
    }

    @Test
    void aPrivateFieldThatOnlyReceivesConstantsIsReported() {
        assertThat(Checked.places("""
                class Holder
                {
                    int constant = 1, computed, counted;
                    Holder(int value) { computed = value; counted++; }
                }
                """)).containsExactly("3:9 CS0414");
    }

    @Test
    void aSwitchExpressionThatMissesAValueIsReported() {
        assertThat(Checked.places("""
                var day = (DayOfWeek)args.Length;
                _ = day switch { DayOfWeek.Monday => 1 };
                _ = day switch { >= DayOfWeek.Sunday => 1 };
                _ = args.Length switch { < 0 => 1, > 0 => 2 };
                _ = args[0] switch { string text => 1 };
                """)).containsExactly("2:9 CS8509", "4:17 CS8509");
    }

    @Test
    void anObsoleteMemberWarnsOutsideObsoleteCode() {
        assertThat(Checked.places("""
                class Holder
                {
                    [Obsolete] void Bare() { Advised(); }
                    [Obsolete("use Bare")] void Advised() { }
                    void Use() { Bare(); Advised(); }
                }
                """)).containsExactly("5:18 CS0612", "5:26 CS0618");
    }

    @Test
    void aPragmaTurnsOffOnlyItsWarnings() {
        assertThat(Checked.places("""
                #pragma warning disable CS0168, 165
                int quiet, wrong;
                wrong++;
                #pragma warning restore 168
                int loud;
                """)).containsExactly("3:1 CS0165", "5:5 CS0168");
    }
}
