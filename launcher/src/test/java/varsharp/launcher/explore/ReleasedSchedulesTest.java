package varsharp.launcher.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import varsharp.launcher.Cli;

/** Each "steps-of" program has neighbouring schedules with different outputs, so a shift of its steps shows. */
class ReleasedSchedulesTest {
    private static final String RELEASED = "src/test/resources/explore/released/";
    private static final String LIST = RELEASED + "shared-list.cs";
    private static final String LOST_ITEM = "v1-w32-e0e3af0c-12t2";

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(files = RELEASED + "replays.csv")
    void aScheduleOfTheFirstReleaseReplaysAsItDid(String program, String schedule, int status, String output) {
        Cli.Result result = Cli.run("run", "--schedule", schedule, RELEASED + program);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out().strip()).isEqualTo(output);
    }

    @Test
    void latestStillMeansWhatItDid() {
        assertThat(Cli.run("run", "--langversion", "latest", "--schedule", LOST_ITEM, LIST)
                        .out()
                        .strip())
                .isEqualTo("1");
    }

    @Test
    void aTraceShowsWhatTheFrozenCollectionsHold() {
        Cli.Result result =
                Cli.run("trace", "--format", "jsonl", "--events", "contents", "--schedule", LOST_ITEM, LIST);
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("\"name\":\"[0]\"");
    }

    @Test
    void anotherProgramIsRefusedAsSuch() {
        Cli.Result result = Cli.runSource("lock (new Lock()) { }", "run", "--schedule", LOST_ITEM);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("it was made for a different source text");
    }

    @Test
    void aFileThatUsesTheLaterLibraryIsRefused(@TempDir Path folder) throws IOException {
        Path added = Files.writeString(folder.resolve("Added.cs"), "class Added { Lock guard = new(); }");
        Cli.Result result = Cli.run("run", "--schedule", LOST_ITEM, LIST, added);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("it is a v1 schedule", "run explore for a new one");
    }
}
