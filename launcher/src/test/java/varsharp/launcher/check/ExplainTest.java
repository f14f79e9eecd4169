package varsharp.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;

class ExplainTest {
    private static final String SOURCE = """
            public struct Point { public int X, Y; }
            public class Parser
            {
                public Func<int> Parse(string text)
                {
                    Point p;
                    p.X = 0;
                    if (text == null || !int.TryParse(text, out p.Y))
                        return null;
                    int Sum()
                    {
                        return p.X + p.Y;
                    }
                    return Sum;
                    text = "";
                }
            }
            """;

    @Test
    void eachLineShowsWhatItChanges() {
        assertThat(Cli.runSource(SOURCE, "check", "--explain").out()).containsIgnoringWhitespaces("""
                 6 Point p; | unassigned: p; captured: p
                 7 p.X = 0; | assigned: p.X; unassigned: p.Y
                 8 if (text == null || !int.TryParse(text, out p.Y)) | only when false: p.Y
                 9 return null; | unassigned: p.Y
                10 int Sum() | as at the call: p; captured: p
                11 {
                12 return p.X + p.Y;
                13 }
                14 return Sum; | assigned: p
                """);
    }

    @Test
    void refsAndSpansShowHowFarTheyMayGo() {
        String source = """
                public class C {
                    public void M(ref int given, Span<int> outer) {
                        Span<int> stack = stackalloc int[1];
                        {
                            int inner = 0;
                            ref int near = ref inner;
                        }
                    }
                }
                """;
        assertThat(Cli.runSource(source, "check", "--explain", "--langversion", "11")
                        .out())
                .contains(
                        "may only be returned: ref given; may leave the call: outer",
                        "must stay in the call: stack",
                        "must stay in lines 4-7: ref near");
        assertThat(Cli.runSource(source, "check", "--explain", "--format", "json")
                        .out())
                .containsIgnoringWhitespaces(
                        "\"refEscape\": {\"limit\": \"block\", \"line\": 4, \"endLine\": 7}",
                        "\"valueEscape\": {\"limit\": \"function\"}");
    }

    @Test
    void theVariableOfACaseBelongsToItsSection() {
        String source = """
                switch (args.Length) {
                    case int many when many > 5: break;
                    default: break;
                }
                """;
        assertThat(Cli.runSource(source, "check", "--explain", "--all").out())
                .containsIgnoringWhitespaces("3 default: break; | assigned: args 4 }");
    }

    @Test
    void allListsEveryStateOnEachLine() {
        assertThat(Cli.runSource(SOURCE, "check", "--explain", "--all").out()).containsIgnoringWhitespaces("""
                 4 public Func<int> Parse(string text) | assigned: text
                 5 {
                 6 Point p; | assigned: text; unassigned: p; captured: p
                 7 p.X = 0; | assigned: text, p.X; unassigned: p.Y; captured: p
                 8 if (text == null || !int.TryParse(text, out p.Y)) | assigned: text, p.X; only when false: p.Y; captured: p
                 9 return null; | assigned: text, p.X; unassigned: p.Y; captured: p
                10 int Sum() | as at the call: p; captured: p
                11 {
                12 return p.X + p.Y; | as at the call: p; captured: p
                13 }
                14 return Sum; | assigned: text, p; captured: p
                15 text = ""; | unreachable
                16 }
                """);
    }

    @Test
    void jsonHasTheSameStates() {
        assertThat(Cli.runSource(SOURCE, "check", "--explain", "--format", "json")
                        .out())
                .containsIgnoringWhitespaces("""
                        {"name": "p", "state": "whenFalse", "captured": true, "fields": [
                          {"name": "p.X", "state": "assigned", "captured": true, "fields": []},
                          {"name": "p.Y", "state": "whenFalse", "captured": true, "fields": []}]}
                        """)
                .containsIgnoringWhitespaces("{\"line\": 15, \"reachable\": false, \"variables\": []}");
    }

    @Test
    void sarifHasNoPlaceForIt() {
        assertThat(Cli.runSource(SOURCE, "check", "--explain", "--format", "sarif")
                        .status())
                .isEqualTo(2);
    }
}
