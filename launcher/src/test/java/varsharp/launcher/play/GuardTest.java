package varsharp.launcher.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.api.Options;
import varsharp.launcher.play.PlayClient.Answer;

/** Every request goes to the test's own server; other names appear only in headers. */
@Timeout(60)
class GuardTest {
    @TempDir
    static Path folder;

    private static PlayServer server;
    private static PlayClient client;
    private static String root;

    @BeforeAll
    static void start() throws IOException {
        server = Servers.start(
                Servers.ANY_PORT,
                folder,
                Options.defaults(),
                Files.writeString(folder.resolve("Given.cs"), "// given"));
        client = new PlayClient(server.address());
        root = server.address().getPath();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void listensOnLoopbackWithATokenOfItsOwn() throws IOException {
        assertThat(server.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        try (PlayServer other = Servers.start(Servers.ANY_PORT, folder, Options.defaults())) {
            assertThat(other.address().getPath()).isNotEqualTo(root);
        }
    }

    @Test
    void servesItsPageUnderEitherNameOfLoopback() {
        String name = "localhost:" + server.address().getPort();
        Answer page = client.send("GET " + root, "", "Host: " + name, "Origin: http://" + name);
        assertThat(page.body()).contains("default-src 'none'");
        assertThat(page.headers())
                .contains("frame-ancestors 'self'", "nosniff", "no-store")
                .doesNotContainIgnoringCase("Access-Control");
    }

    @Test
    void wantsTheWholeToken() {
        for (String path : new String[] {
            "/", "/play/main.js", "/workspace", root.substring(0, 20) + "/", "/" + "0".repeat(32) + "/"
        }) {
            assertThat(client.send("GET " + path, "", client.host()).status()).isEqualTo(403);
            assertThat(client.send("POST " + path + "workspace", "", client.host())
                            .status())
                    .isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Host: site.invalid:PORT", "Host: 127.0.0.1.site.invalid:PORT", "Host: 127.0.0.1", "Accept: */*"
            })
    void refusesAnotherHost(String header) {
        assertThat(client.send("GET " + root, "", withPort(header)).status()).isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://site.invalid:PORT", "null", "http://127.0.0.1", "https://127.0.0.1:PORT"})
    void refusesAnotherOrigin(String origin) {
        Answer answer = client.send("POST " + root + "workspace", "", client.host(), "Origin: " + withPort(origin));
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).doesNotContain("given");
    }

    @Test
    void limitsTheSizeOfARequest() {
        String most = "x".repeat(Guard.MOST_MEGABYTES << 20);
        assertThat(client.send("POST " + root + "changes", most, client.host()).status())
                .isEqualTo(200);
        assertThat(client.send("POST " + root + "changes", most + "x", client.host())
                        .status())
                .isEqualTo(413);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Given.cs",
                "play/Guard.class",
                "play/../viewer/dom.js",
                "play/%2e%2e/viewer/dom.js",
                "play/missing.js",
                "play/"
            })
    void servesNoOtherFile(String path) {
        assertThat(client.get(path).status()).isEqualTo(404);
    }

    @Test
    void readsAndWritesNoFileThatItWasNotGiven() throws IOException {
        Path other = Files.writeString(folder.resolve("Other.cs"), "// private");
        String version = Digest.of(Files.readAllBytes(other));
        assertThat(client.post("save", "key", other.toString(), "text", "", "version", version)
                        .status())
                .isEqualTo(404);
        assertThat(client.post("draft", "key", other.toString(), "draft", "{}").status())
                .isEqualTo(404);
        assertThat(client.post("run", "name", other.toString(), "text", "").body())
                .doesNotContain("private");
        assertThat(other).hasContent("// private");
    }

    @Test
    void saysWhatIsWrongWithARequest() {
        assertThat(client.send("PUT " + root, "", client.host()).status()).isEqualTo(405);
        assertThat(client.send("POST " + root + "run", "text=%zz", client.host())
                        .body())
                .contains("not a URL-encoded form");
        assertThat(client.post("run").body()).contains("needs a 'name' and a 'text'");
        assertThat(client.run("", "memory", "arm").body()).isEqualTo("'memory' cannot be 'arm'\n");
        assertThat(client.run("return;", "schedule", "nonsense").status()).isEqualTo(400);
    }

    private static String withPort(String text) {
        return text.replace("PORT", Integer.toString(server.address().getPort()));
    }
}
