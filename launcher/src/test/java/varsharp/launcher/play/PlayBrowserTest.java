package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static varsharp.launcher.trace.Browser.quoted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import varsharp.api.Options;
import varsharp.launcher.trace.Browser;

/** The playground as it is used, in one Chromium. Each test opens the program that it needs from the menu. */
@Timeout(120)
class PlayBrowserTest {
    @TempDir
    static Path folder;

    private static Browser browser;
    private static PlayPage page;
    private static PlayServer server;
    private static Path main;
    private static Path helper;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        page = new PlayPage(browser);
        main = Files.writeString(folder.resolve("Main.cs"), "\uFEFFConsole.Write(Helper.One);\r\n", UTF_16LE);
        helper = Files.writeString(folder.resolve("Helper.cs"), "class Helper { public static int One = 1; }\n");
        server = Servers.start(Servers.ANY_PORT, folder, Options.defaults(), main, helper);
    }

    @AfterAll
    static void stop() throws IOException {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    @BeforeEach
    void open() {
        if (!page.text("location.href").equals(server.address().toString())) {
            page.visit(server.address());
        }
    }

    /** Refusals and a server that has ended are logged too, and are expected. */
    @AfterEach
    void nothingWasThrownOrBlocked() {
        assertThat(browser.errors()).allMatch(error -> error.text("source").equals("network"));
    }

    @Test
    void anEditRunsAgainAndStaysAtItsPlace() {
        page.choose("captured-counter.cs");
        browser.click(".CodeMirror-code > :nth-child(17) .CodeMirror-linenumber");
        assertThat(page.inViewer("#status")).isEqualTo("Line 17 is next");
        assertThat(page.inViewer("#output")).isEqualTo("1");
        page.type(9, "count = 40;" + Browser.ENTER);
        assertThat(page.inViewer("#status")).isEqualTo("Line 18 is next");
        assertThat(page.inViewer("#output")).isEqualTo("41");
        assertThat(page.inViewer("#boxes")).contains("count", "41");
        assertThat(browser.text(".CodeMirror-code > :has(.current-line)")).startsWith("18");
    }

    @Test
    void anErrorIsUnderlinedWithItsPathUntilItIsMended() {
        page.choose("rejected-branch.cs");
        assertThat(browser.texts("#editor .error")).containsExactly("sign");
        assertThat(browser.texts("#editor .badge")).containsExactly("1", "2", "3", "4");
        assertThat(browser.text("#problems")).contains("CS0165", "Line 9 args.Length > 0 is false");
        page.type(10, "sign = 7;");
        assertThat(browser.texts("#editor .error, #editor .badge, #problems:not([hidden])"))
                .isEmpty();
        assertThat(page.status()).contains("ran to its end");
    }

    @Test
    void inputIsAskedForAndOutlastsAnEdit() {
        page.write(
                "Console.Write(\"Name? \");\nvar name = Console.ReadLine();\nConsole.Write($\"Hi {name}{Console.ReadLine() ?? \"!\"}\");");
        assertThat(page.inViewer("#status")).isEqualTo("The program is waiting for input");
        assertThat(page.inViewer("#output")).isEqualTo("Name?");
        browser.click("#line");
        page.press("<b>é" + Browser.ENTER);
        page.click("#end-input");
        assertThat(page.inViewer("#output")).endsWith("Hi <b>é!");
        assertThat(browser.texts("#typed kbd")).containsExactly("<b>é");
        page.type(2, "name += 1;");
        assertThat(page.inViewer("#output")).endsWith("Hi <b>é1!");
        page.click("#clear-input");
        assertThat(page.status()).contains("waiting for input");
    }

    @Test
    void theControlsReachTheRun() {
        page.write(
                "Action all = null;\nforeach (var word in args) all += () => Console.Write(word + '.');\nall?.Invoke();");
        browser.click("#arguments");
        page.press("a \"b c\"");
        assertThat(page.inViewer("#output")).isEqualTo("a.b c.");
        page.select("langversion", "4");
        assertThat(page.inViewer("#output")).isEqualTo("b c.b c.");
        page.select("langversion", "");
    }

    @Test
    void aRunawayIsStoppedAndTheNextRunWorks() {
        page.write("Console.Write(\"so far\");\nfor (long n = 0; ; n++) { }");
        assertThat(page.status()).contains("first 20,000 steps");
        assertThat(page.inViewer("#output")).isEqualTo("so far");
        page.replace("Enumerable.Repeat(1L, int.MaxValue).SelectMany(_ => Enumerable.Repeat(0L, int.MaxValue)).Sum();");
        browser.await("document.body.dataset.run === 'running'");
        page.click("#stop");
        assertThat(page.status()).containsAnyOf("interrupted", "cancelled");
        page.write("Console.Write(\"next\");");
        assertThat(page.inViewer("#output")).isEqualTo("next");
    }

    @Test
    void aFindingStepsThroughItsSchedule() {
        page.choose("threads/lost-update.cs");
        assertThat(page.explore()).isEqualTo("Found 1 lost update and 1 data race.");
        page.click("#findings .headline");
        assertThat(page.inViewer("#status")).isEqualTo("Thread 2: line 5 is next");
        browser.click(".chosen tr:nth-child(2) button");
        assertThat(page.inViewer("#status")).isEqualTo("Thread 3: line 6 is next");
        browser.press(Browser.END);
        assertThat(page.inViewer("#output")).isEqualTo("1");
        page.click("#close-exploration");
        assertThat(page.inViewer("#output")).isEqualTo("2");

        page.choose("threads/torn-long.cs");
        assertThat(page.explore()).contains("torn read");
        page.select("wordSize", "64");
        assertThat(page.explore()).doesNotContain("torn read");
    }

    @Test
    void aSearchShowsProgressAndCanBeCancelled() {
        page.write(WarmProcessTest.MANY_ORDERS);
        browser.click("#explore");
        browser.await("/Exploring: [1-9]/.test(document.getElementById('headline').textContent)");
        browser.click("#cancel");
        browser.await("document.getElementById('cancel').hidden");
        assertThat(browser.text("#headline")).startsWith("INCOMPLETE");
        assertThat(browser.text("#findings")).contains("interrupted", "Outcome 1");
    }

    @Test
    void aFileIsFollowedAndNeverSavedOverAnotherChange() throws IOException {
        page.choose(main.toString());
        Files.writeString(helper, "class Helper { public static int One = 5; }\n");
        page.awaitOutput("5");
        page.type(1, Browser.ENTER + "int a;");
        assertThat(Files.readString(main, UTF_16LE)).doesNotContain("int a;");
        browser.click("#save");
        browser.await("!document.title.includes('●')");
        assertThat(Files.readString(main, UTF_16LE)).isEqualTo("\uFEFFConsole.Write(Helper.One);\r\nint a;\r\n");

        page.type(2, "int mine;");
        Files.writeString(main, "Console.Write(\"theirs\");");
        browser.click("#save");
        browser.await("document.querySelectorAll('#notices p').length === 2");
        assertThat(browser.text("#notices")).contains("was not saved", "changed elsewhere");
        assertThat(main).hasContent("Console.Write(\"theirs\");");
        assertThat(page.source()).contains("int mine;");
        browser.click("#notices p:has(button + button) button");
        page.awaitOutput("theirs");
        assertThat(browser.texts("#notices p")).isEmpty();
        page.undo();
        assertThat(page.source()).contains("int mine;");
    }

    @Test
    void unsavedWorkSurvivesAReloadAndTheServersEnd() throws IOException, InterruptedException {
        Path own = Files.createDirectory(folder.resolve("own"));
        int port;
        try (PlayServer first = Servers.start(Servers.ANY_PORT, own, Options.defaults())) {
            page.visit(first.address());
            assertThat(page.source()).contains("MakeCounter");
            page.type(1, " one");
            page.visit(first.address());
            assertThat(page.source()).contains(" one\n");
            while (!new Drafts(own.resolve("drafts"))
                    .read("captured-counter.cs")
                    .contains(" one")) {
                Thread.sleep(20);
            }
        }
        try (PlayServer onAnotherPort = Servers.start(Servers.ANY_PORT, own, Options.defaults())) {
            port = onAnotherPort.address().getPort();
            page.visit(onAnotherPort.address());
        }
        browser.await("document.getElementById('notices').textContent.includes('has ended')");
        page.type(1, " two");
        try (PlayServer onTheSamePort = Servers.start(port, own, Options.defaults())) {
            page.visit(onTheSamePort.address());
            assertThat(page.source()).contains(" one two\n");
        }
    }

    @Test
    void theSourceAndTheOfflinePageCanBeDownloaded() throws InterruptedException {
        Path downloads = folder.resolve("downloads");
        browser.devTools(
                "Browser.setDownloadBehavior",
                "{\"behavior\": \"allow\", \"downloadPath\": " + quoted(downloads.toString()) + "}");
        page.write("Console.Write(\"</script>世界\");");
        browser.click("#download-source");
        browser.click("#download-page");
        while (!List.of("Program.cs", "Program.html").stream()
                .map(downloads::resolve)
                .allMatch(file -> file.toFile().length() > 0)) {
            Thread.sleep(20);
        }
        assertThat(downloads.resolve("Program.cs")).hasContent("Console.Write(\"</script>世界\");");
        browser.open(downloads.resolve("Program.html"), "");
        browser.press(Browser.END);
        assertThat(browser.text("#output")).isEqualTo("</script>世界");
    }

    @Test
    void thePageLoadsNothingFromElsewhereAndOthersCannotUseIt() throws IOException {
        assertThat(page.text(
                        "performance.getEntriesByType('resource').every(each => each.name.startsWith(location.href))"))
                .isEqualTo("true");
        assertThat(
                        page.text(
                                "fetch('check', {method: 'POST', body: 'x'.repeat(4 * 2 ** 20 + 1)}).then(answer => answer.status)"))
                .isEqualTo("413");

        // A second server stands for another site that has learnt the address; its refusal is a page with no policy.
        try (PlayServer other = Servers.start(Servers.ANY_PORT, folder, Options.defaults())) {
            browser.visit(other.address().resolve("/").toString());
            assertThat(browser.text("body")).contains("open the whole address");
            String before = Digest.of(Files.readAllBytes(helper));
            browser.evaluate(
                    "fetch(%s, {method: 'POST', mode: 'no-cors', body: new URLSearchParams({key: %s, version: %s, text: ''})}).catch(() => {})"
                            .formatted(quoted(server.address() + "save"), quoted(helper.toString()), quoted(before)));
            assertThat(Digest.of(Files.readAllBytes(helper))).isEqualTo(before);
        }
    }
}
