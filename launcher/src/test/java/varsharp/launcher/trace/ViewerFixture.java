package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import varsharp.launcher.Cli;

/** One browser for a class of the viewer's tests, and ways to read its page. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ViewerFixture {
    static final Path PICTURES = Path.of("src/test/resources/pictures");
    static final String COUNTER = """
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

    Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    void startBrowser() throws IOException {
        browser = Browser.start();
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

    Path page() {
        return folder.resolve("page.html");
    }

    Cli.Result view(String source, String fragment) {
        Cli.Result result = Cli.runSource(source, "view", "-o", page());
        browser.open(page(), fragment);
        return result;
    }

    Cli.Result view(Path program, Object... options) {
        List<Object> line = new ArrayList<>(List.of("view", program, "-o", page()));
        line.addAll(List.of(options));
        Cli.Result result = Cli.run(line.toArray());
        browser.open(page(), "");
        return result;
    }

    String currentLine() {
        return browser.text(".line[aria-current] .line-number");
    }

    /** Steps on until a line is next. */
    void runTo(int line) {
        assertThat(ask("viewer.runTo({line: " + line + "})")).isEqualTo("true");
    }

    /** The value of an expression of JavaScript, once nothing is gliding. */
    String ask(String expression) {
        return (String)
                browser.evaluate("(document.getAnimations().forEach(each => each.finish()), " + expression + ")")
                        .value();
    }

    /** A selector for the box with a title, such as {@code Node#3}. */
    static String box(String label) {
        return ".box:has(> .head[aria-label='" + label + "'])";
    }

    /** A selector for the cell of a variable, such as {@code Node#3.Next}. */
    static String cell(String path) {
        return ".cell[aria-label*=' " + path + " = ']";
    }

    /** A side, or the width or height, of what a selector matches, in pixels of the screen. */
    double measure(String selector, String side) {
        return Double.parseDouble(
                ask("document.querySelector(" + Browser.quoted(selector) + ").getBoundingClientRect()." + side));
    }

    /** Each arrow, such as {@code Main -> Node#3}. */
    List<String> arrows() {
        return browser.evaluate("""
                [...document.querySelectorAll('.arrow')].map(({dataset}) => [dataset.from, dataset.to]
                  .map(key => document.querySelector(`[data-key="${key}"] .head`).ariaLabel).join(' -> '))
                """).items().stream()
                .map(item -> (String) item.value())
                .toList();
    }
}
