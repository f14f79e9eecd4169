package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.launcher.play.PlayClient;

/** The archive works as a user unpacks it: under a path with spaces, with no JDK, and in an ASCII locale. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ArchiveIT {
    private static final Cli.Result COUNTED = new Cli.Result(0, "1\n2\ndone\n", "");

    private static final List<String> OTHERS_FILES =
            List.of("notes/2024.aot-notes.txt", "notes/varsharp-1.aot", "2024.aot.txt", "varsharp-1.aot-notes.txt");
    private static final List<String> ORPHANS = List.of("varsharp-2.aot", "varsharp-2.aot.whole");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path script;
    private static Path sample;

    @BeforeAll
    static void unpack() throws Exception {
        Path parent = Files.createDirectory(folder.resolve("my tools"));
        assertThat(run("tar", "-xzf", System.getProperty("varsharp.archive"), "-C", parent)
                        .status())
                .isZero();
        try (Stream<Path> unpacked = Files.list(parent)) {
            home = unpacked.findFirst().orElseThrow();
        }
        script = home.resolve("bin/varsharp");
        sample = home.resolve("samples/captured-counter.cs");
        Path cache =
                Files.createDirectories(folder.resolve(".cache/varsharp/notes")).getParent();
        for (String name :
                Stream.concat(OTHERS_FILES.stream(), ORPHANS.stream()).toList()) {
            Files.setLastModifiedTime(Files.writeString(cache.resolve(name), "old"), FileTime.fromMillis(0));
        }
        assertThat(run(script, "--prepare")).isEqualTo(new Cli.Result(0, "", ""));
    }

    @Test
    void hasTheJit() throws Exception {
        assertThat(run(script, "--version").out())
                .containsPattern("^varsharp \\d")
                .contains("Graal JIT");
    }

    @Test
    void prunesOnlyItsOwnOldCaches() {
        Path cache = folder.resolve(".cache/varsharp");
        assertThat(OTHERS_FILES).allMatch(name -> Files.exists(cache.resolve(name)));
        assertThat(ORPHANS).noneMatch(name -> Files.exists(cache.resolve(name)));
    }

    @Test
    void saysWhyItCannotRunFromAPathWithAColon() throws Exception {
        Path copy = Files.createDirectories(folder.resolve("a:b/bin")).resolve("varsharp");
        Cli.Result result = run("sh", Files.copy(script, copy), sample);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("a:b", "Move or rename").hasLineCount(1);
    }

    @Test
    void carriesTheNoticeOfEverythingThatItShips() throws Exception {
        String notices = Files.readString(home.resolve("licenses/README.md"));
        try (Stream<Path> files = Files.walk(home.resolve("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("varsharp-")))
                    .isNotEmpty()
                    .allMatch(notices::contains);
        }
        assertThat(home.resolve("runtime/legal/java.base/LICENSE")).isNotEmptyFile();
    }

    @Test
    void usesItsStartUpCache() throws Exception {
        assertThat(run("env", "VARSHARP_OPTS=-XX:AOTMode=on", script, sample)).isEqualTo(COUNTED);
    }

    @Test
    void servesThePlaygroundWithItsEditorAndCourse() throws Exception {
        Process server = builder(script, "play", "--no-open", "--port", 0).start();
        try {
            PlayClient client =
                    new PlayClient(URI.create(server.inputReader(UTF_8).readLine()));
            assertThat(client.get("codemirror/mode/clike/clike.js").body()).contains("text/x-csharp");
            assertThat(client.post("workspace").body()).contains("MakeCounter", "leaks/static-event.cs");
            assertThat(client.run("Console.Write(6 * 7);").body()).contains("\"text\":\"42\"");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void checkDoesNotStartTruffle() throws Exception {
        assertThat(run("env", "VARSHARP_OPTS=-Xlog:class+init", script, "check", sample)
                        .out())
                .contains("varsharp/compiler/Compilation")
                .doesNotContain("Initializing 'com/oracle/truffle");
    }

    @Test
    void runsThroughLinksFromAReadOnlyFolder() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("first"), folder.relativize(script));
        Path linkToLink = Files.createSymbolicLink(folder.resolve("second"), link);
        Path mark = Files.writeString(folder.resolve("mark"), "");
        run("chmod", "-R", "a-w", home);
        try {
            assertThat(run(linkToLink, sample)).isEqualTo(COUNTED);
        } finally {
            run("chmod", "-R", "u+w", home);
        }
        // The superuser may write anywhere, so also see that nothing was written.
        assertThat(run("find", home, "-newer", mark).out()).isEmpty();
    }

    @Test
    void namesArgumentsAndOutputAreUtf8InAnAsciiLocale() throws Exception {
        Path file = Files.writeString(folder.resolve("作业 é.cs"), "Console.Write(\"你好\" + args[0] + args[0].Length);");
        assertThat(run(script, file, "--", "世界")).isEqualTo(new Cli.Result(0, "你好世界2", ""));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Path file = Files.writeString(folder.resolve("endless.cs"), "while (true) Console.WriteLine(1);");
        assertThat(run("sh", "-c", "\"$0\" \"$1\" | head -n 1", script, file)).isEqualTo(new Cli.Result(0, "1\n", ""));
    }

    /** Here rather than in the tests' own process, since an overflow of compiled code may have to end the process. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Down(-1);",
                "var t = new Thread(() => Down(-1)); t.Start(); t.Join();",
                "for (int i = 0; i < 1_000_000; i++) Down(50); Down(-1);"
            })
    void endlessRecursionIsAStackOverflowWithAFoldedTrace(String start) throws Exception {
        String down = "static int Down(int n) { try { return n == 0 ? 0 : Down(n - 1) + 1; } catch { return 0; } }";
        Path file = Files.writeString(folder.resolve("deep.cs"), "Console.Write(1); " + start + down);
        Cli.Result result = run(script, file);
        assertThat(result.status()).isEqualTo(134);
        assertThat(result.out()).isEqualTo("1");
        assertThat(result.err()).startsWith("Stack overflow.").contains("Repeated", "Down");
        assertThat(result.err().lines()).hasSizeLessThan(30);
    }

    @Test
    void aCacheThatCannotBeWrittenOnlyCostsTime() throws Exception {
        assertThat(run("env", "VARSHARP_CACHE=" + sample, script, sample)).isEqualTo(COUNTED);
    }

    @Test
    void aDamagedCacheOnlyCostsTime() throws Exception {
        Path caches = folder.resolve("damaged");
        run("cp", "-Rp", folder.resolve(".cache/varsharp"), caches);
        File cache = caches.toFile().listFiles((_, name) -> name.endsWith(".aot"))[0];
        // As after a recent attempt, so that no new cache is made in the background.
        Files.createDirectory(Path.of(cache + ".tried"));
        assertThat(cache.setWritable(true)).isTrue();
        try (RandomAccessFile damaged = new RandomAccessFile(cache, "rw")) {
            damaged.seek(damaged.length() / 4);
            damaged.write(new byte[1 << 20]);
        }
        assertThat(run("env", "VARSHARP_CACHE=" + caches, script, sample)).isEqualTo(COUNTED);
    }

    private static Cli.Result run(Object... command) throws IOException, InterruptedException {
        Process process = builder(command).start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli.Result(process.waitFor(), out, Files.readString(folder.resolve("err.txt")));
    }

    private static ProcessBuilder builder(Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .redirectError(folder.resolve("err.txt").toFile());
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", folder.resolve("no-jdk").toString());
        return builder;
    }
}
