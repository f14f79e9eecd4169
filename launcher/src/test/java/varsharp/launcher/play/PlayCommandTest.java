package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.Terminal;

@Timeout(60)
class PlayCommandTest {
    @Test
    void printsItsAddressAndStartsFromItsFlags() throws Exception {
        PipedInputStream printed = new PipedInputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new PipedOutputStream(printed),
                OutputStream.nullOutputStream(),
                Terminal.Screens.NONE);
        Thread command = Thread.ofPlatform()
                .start(() -> Cli.runOn(
                        terminal, "play", "--no-open", "--port", 0, "--word-size", 64, "--max-steps", 50, "--", "a b"));
        try {
            URI address = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine());
            PlayClient client = new PlayClient(address);
            JsonValues workspace = client.post("workspace").json();
            assertThat(workspace.text("first")).isEqualTo("captured-counter.cs");
            assertThat(workspace.get("settings").text("wordSize")).isEqualTo("64");
            assertThat(workspace.get("arguments").items()).containsExactly(new JsonValues("a b"));
            assertThat(client.run("while (true) { }").json().text("message")).contains("--max-steps");
            assertThat(refusal("--port", address.getPort())).contains("cannot listen on port", "in use");
        } finally {
            command.interrupt();
            command.join();
        }
    }

    @Test
    void saysWhyItCannotStart() {
        assertThat(refusal("--port", 70_000)).contains("from 0 to 65535");
        assertThat(refusal("missing.cs")).contains("cannot read 'missing.cs'");
        assertThat(refusal("-")).contains("not standard input");
    }

    @Test
    void theCourseHasEachSampleOnce() throws IOException {
        Path samples = Cli.ROOT.resolve("samples");
        try (Stream<Path> files = Files.walk(samples)) {
            assertThat(Course.lessons().stream().map(lesson -> samples.resolve(lesson.path())))
                    .containsExactlyInAnyOrderElementsOf(
                            files.filter(file -> file.toString().endsWith(".cs"))
                                    .toList());
        }
    }

    private static String refusal(Object... arguments) {
        Cli.Result result = Cli.run(Stream.concat(Stream.of("play", "--no-open"), Stream.of(arguments))
                .toArray());
        assertThat(result.status()).isEqualTo(2);
        return result.err();
    }
}
