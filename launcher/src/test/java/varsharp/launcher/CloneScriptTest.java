package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./varsharp} builds when it must and only then. Maven is replaced by a script that counts its calls. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class CloneScriptTest {
    private static final String FAKE_MAVEN = """
            #!/bin/sh
            echo built >>builds.txt
            ! grep broken language/src/main/A.java || exit 1
            sleep 0.3
            mkdir -p launcher/target/script/image/bin
            echo '[ "$1" = --prepare ] || echo "ran $1"' >launcher/target/script/image/bin/varsharp
            """;

    @TempDir
    Path folder;

    private Path clone;
    private Path source;

    @BeforeEach
    void layOutAClone() throws IOException {
        clone = folder.resolve("my clone");
        for (String script : List.of("varsharp", "scripts/build-image", "scripts/find-jdk")) {
            write(clone.resolve(script), Files.readString(Cli.ROOT.resolve(script)));
        }
        for (String input :
                List.of("pom.xml", "language/pom.xml", "launcher/src/dist/lib/jvm.options", "samples/a.cs")) {
            write(clone.resolve(input), "");
        }
        source = write(clone.resolve("language/src/main/A.java"), "first");
        assertThat(write(folder.resolve("tools/mvn"), FAKE_MAVEN).toFile().setExecutable(true))
                .isTrue();
        Files.createSymbolicLink(folder.resolve("link"), clone.resolve("varsharp"));
    }

    @Test
    void twoFirstUsesAtOnceShareOneBuild() throws Exception {
        Process first = start();
        Process second = start();
        List<Cli.Result> results = List.of(finish(first), finish(second));
        assertThat(results)
                .allMatch(result -> result.status() == 0 && result.out().equals("ran a b\n"));
        assertThat(results.get(0).err() + results.get(1).err())
                .startsWith("varsharp: building")
                .hasLineCount(1);
        assertThat(builds()).isOne();
    }

    @Test
    void onlyAChangeOfContentBuildsAgain() throws Exception {
        finish(start());
        edit("first");
        assertThat(finish(start())).isEqualTo(new Cli.Result(0, "ran a b\n", ""));
        assertThat(builds()).isOne();

        edit("second");
        assertThat(finish(start()).out()).isEqualTo("ran a b\n");
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildSaysWhyAndNeverRunsTheOldCopy() throws Exception {
        finish(start());
        edit("broken");
        Cli.Result result = finish(start());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("broken", "the build failed");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Path target = Files.createDirectories(clone.resolve("launcher/target"));
        Files.createSymbolicLink(target.resolve("script.lock"), Path.of(Long.toString(ended.pid())));
        assertThat(finish(start()).out()).isEqualTo("ran a b\n");
    }

    /** Dated ahead, so that the test does not depend on how fine the file system's clock is. */
    private void edit(String text) throws IOException {
        Files.setLastModifiedTime(
                write(source, text), FileTime.from(Instant.now().plusSeconds(5)));
    }

    private int builds() throws IOException {
        return Files.readAllLines(clone.resolve("builds.txt")).size();
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "link", "a b").directory(folder.toFile());
        builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static Cli.Result finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli.Result(process.waitFor(), out, err);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
