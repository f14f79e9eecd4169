package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import varsharp.launcher.Cli;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ViewerBrowserTest {
    private static final String COUNTER = """
            class Program
            {
                static Func<int> Make()
                {
                    int count = 0;
                    return () => ++count;
                }
                static void Main()
                {
                    Func<int> counter = Make();
                    Console.WriteLine(counter());
                    counter = null;
                    Console.WriteLine("done");
                }
            }
            """;

    private Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    void startBrowser() throws IOException {
        Optional<Path> driver = Browser.findProgram("chromedriver");
        Optional<Path> chromium = Browser.findProgram("chromium", "chromium-browser", "google-chrome");
        if (driver.isEmpty() || chromium.isEmpty()) {
            String reason = "Skipping the viewer's browser tests: they need chromium and chromedriver on the PATH.";
            System.err.println(reason);
            abort(reason);
        }
        browser = new Browser(driver.orElseThrow(), chromium.orElseThrow());
    }

    @AfterEach
    void nothingFailedOrWasBlocked() {
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stopBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    private Cli.Result view(String source, String fragment) {
        Path page = folder.resolve("page.html");
        Cli.Result result = Cli.runSource(source, "view", "-o", page);
        browser.open(page, fragment);
        return result;
    }

    private String currentLine() {
        return browser.text(".line.current .line-number");
    }

    @Test
    void aCapturedVariableStaysWhenItsFrameGoes() {
        view(COUNTER, "#step=3");
        assertThat(browser.texts("#roots .title b")).containsExactly("Main", "Make");
        browser.press("u");
        assertThat(browser.texts("#roots .title b")).containsExactly("Main");
        assertThat(browser.text(".box.outlives")).contains("outlives its scope", "local count 0");
        assertThat(browser.texts("#arrows .reference")).hasSize(2);
        browser.press("o", "o");
        assertThat(currentLine()).isEqualTo("13");
        assertThat(browser.texts("#heap .box")).isEmpty();
        assertThat(browser.text("#output")).isEqualTo("1");
    }

    @Test
    void keysButtonsAndTheFragmentMoveThroughTheRun() {
        view(COUNTER, "");
        assertThat(browser.text("#roots .row")).isEqualTo("local counter unassigned");
        browser.press(Browser.RIGHT, Browser.RIGHT);
        assertThat(browser.text("#canvas .value.changed")).isEqualTo("0");
        browser.press(Browser.LEFT);
        assertThat(currentLine()).isEqualTo("5");
        browser.await("location.hash === '#step=2'");
        browser.click("#last");
        assertThat(browser.text("#status")).isEqualTo("The program has ended");
        browser.click("#first");
        browser.click("#over");
        assertThat(currentLine()).isEqualTo("11");
        browser.click("#play");
        browser.await("document.querySelector('#position').textContent.startsWith('Step 5')");
    }

    @Test
    void theTimelineGoesToABirthOrDeathAndSaysWhatHoldsTheVariable() {
        view(COUNTER, "");
        assertThat(browser.texts(".bar.extended")).hasSize(1);
        browser.click(".life:has(.extended) .label");
        assertThat(currentLine()).isEqualTo("5");
        browser.click("#death");
        assertThat(currentLine()).isEqualTo("13");
        assertThat(browser.text("#facts")).contains("lambda at line 6", "Main.counter →", "counter = null;");
    }

    @Test
    void aliasesStructsAndCollectionsAreDrawn() {
        view("""
                var points = new List<Point> { new Point { X = 7 } };
                var ages = new Dictionary<string, int> { ["Ada"] = 36 };
                Point origin = default;
                Move(ref origin.X);
                static void Move(ref int x) { x = 5; }
                struct Point { public int X; }
                """, "#step=5.1");
        assertThat(browser.text("#heap")).contains("[0] {X=7}", "[\"Ada\"] 36");
        assertThat(browser.text("#roots")).contains("instance .X 5", "ref x alias of origin.X");
        assertThat(browser.texts("#arrows .alias")).hasSize(1);
    }

    @Test
    void eachThreadHasAStack() {
        view("""
                var worker = new Thread(() => Console.WriteLine("working"));
                worker.Start();
                worker.Join();
                """, "#step=4");
        assertThat(browser.texts("#roots h3")).containsExactly("Stack of thread 1", "Stack of thread 2");
    }

    @Test
    void theProgramsTextNeverBecomesMarkup() throws IOException {
        String markup = "</script><img src=x onerror=alert(1)>{{script}}";
        view("string text = \"" + markup + "\"; // <b>\nConsole.Write(text);", "#step=2.1");
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.text("#output")).isEqualTo(markup);
        assertThat(browser.text("#source")).contains(markup, "<b>");
        assertThat(Files.readString(folder.resolve("page.html"))).doesNotContain("onerror");
    }

    @Test
    void aRejectedProgramShowsItsWitness() {
        Cli.Result result = view("int x;\nif (args.Length > 0)\n    x = 1;\nConsole.Write(x);", "");
        assertThat(result.status()).isEqualTo(1);
        assertThat(browser.text(".problem")).contains("CS0165", "args.Length > 0");
        assertThat(browser.text(".line.faulty .line-number")).isEqualTo("4");
        assertThat(browser.texts(".line.witness .line-number"))
                .contains("1", "2")
                .doesNotContain("3");
    }

    @Test
    void anEndlessRunKeepsItsFirstPartAndSaysSo() {
        Cli.Result result = view("for (int i = 0; ; ) i++;", "#step=100000");
        assertThat(result.status()).isEqualTo(4);
        assertThat(browser.text("#position")).isEqualTo("Step 100,000 of 200,000");
        assertThat(browser.text("#notes")).contains("first 200,000 steps");
        browser.press(Browser.END);
        assertThat(browser.text("#status")).isEqualTo("The recording ends here");
    }

    @Test
    void theThemeChangesByKeyboard() {
        view(COUNTER, "");
        String background = "getComputedStyle(document.body).backgroundColor";
        JsonValues before = browser.evaluate(background);
        browser.evaluate("document.querySelector('#theme').focus()");
        browser.press(Browser.ENTER);
        assertThat(browser.evaluate(background)).isNotEqualTo(before);
    }
}
