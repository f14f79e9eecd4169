package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.api.Options;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;
import varsharp.launcher.JsonValues;

/** The viewer's clicks and keys, and its entry point for a page around it. */
class ViewerControlsBrowserTest extends ViewerFixture {
    private static final String LOOP = """
            var total = new Total();
            for (int i = 1; i <= 3; i++)
            {
                total.Sum += i;
            }
            total = null;
            Console.WriteLine("done");
            class Total { public int Sum; }
            """;

    private void focus(String selector) {
        browser.evaluate("document.querySelector(" + Browser.quoted(selector) + ").focus()");
    }

    private String sum() {
        return browser.text(cell("Total#1.Sum"));
    }

    @Test
    void keysButtonsAndTheFragmentMoveThroughTheRun() {
        view(COUNTER, "");
        assertThat(browser.text(box("Main"))).isEqualTo("Main line 10 counter unassigned");
        browser.press(Browser.RIGHT, Browser.RIGHT);
        assertThat(browser.text(".cell.changed")).isEqualTo("0");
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
    void aClickShowsWhatHoldsAnObjectAndKeepsTheStep() {
        view(COUNTER, "#step=4");
        browser.click(box("closure#1") + " .cell");
        assertThat(browser.text("#position")).startsWith("Step 4 ");
        assertThat(browser.text("#facts")).contains("Main.counter → lambda at line 6 → count", "counter = null;");
        assertThat(browser.texts(".arrow.holding")).hasSize(2);
        browser.click("#birth");
        assertThat(currentLine()).isEqualTo("5");
        browser.click("#death");
        assertThat(currentLine()).isEqualTo("13");
        assertThat(browser.text("#facts")).startsWith("Last held by Main.counter →");
    }

    @Test
    void theKeyboardChoosesAVariableAndVisitsItsWrites() {
        view(LOOP, "#step=2");
        focus("#memory");
        browser.press(Browser.UP, Browser.ENTER);
        assertThat(browser.text("#chosen-title")).isEqualTo("int Total#1.Sum field");
        browser.press("]", "]");
        assertThat(sum()).isEqualTo("3");
        browser.press("[");
        assertThat(sum()).isEqualTo("1");
        browser.press("}");
        assertThat(currentLine()).isEqualTo("7");
        browser.press(Browser.ESCAPE);
        assertThat(ask("document.getElementById('chosen').hidden")).isEqualTo("true");
    }

    @Test
    void aLineIsRunToInBothDirectionsAndTakesABreakpoint() {
        view(LOOP, "");
        browser.click(".line:nth-child(4) code");
        assertThat(currentLine()).isEqualTo("1");
        browser.click("#run-on");
        browser.click("#run-on");
        assertThat(currentLine() + " " + sum()).isEqualTo("4 1");
        browser.click("#run-back");
        assertThat(currentLine() + " " + sum()).isEqualTo("4 0");
        browser.click(".line:nth-child(6) .line-number");
        browser.click("#break-after");
        assertThat(currentLine() + " " + sum()).isEqualTo("6 6");
        focus("#source");
        browser.press(Browser.UP, Browser.UP, "b", "C");
        assertThat(currentLine() + " " + sum()).isEqualTo("4 3");
        browser.press(Browser.DOWN, Browser.DOWN, Browser.DOWN, Browser.ENTER);
        assertThat(currentLine()).isEqualTo("7");
    }

    @Test
    void theTimelineIsGroupedAndFilteredAndKeepsTheStep() {
        view(COUNTER, "#step=4");
        browser.press("t");
        assertThat(browser.texts("#lives summary")).containsExactly("Main", "Make", "Func<int>");
        assertThat(browser.texts(".life .label")).containsExactly("counter local", "count local", "Func<int>#1 object");
        browser.click(".life:has(.extended) .track");
        assertThat(browser.text("#chosen-title")).startsWith("int count");
        browser.click("#filter");
        browser.press("f", "u", "n");
        assertThat(browser.texts(".life .label")).containsExactly("Func<int>#1 object");
        assertThat(browser.text("#position")).startsWith("Step 4 ");
    }

    @Test
    void thePictureZoomsPansFitsAndFillsTheScreen() {
        view(LOOP, "#step=2");
        String total = box("Total#1");
        double width = measure(total, "width");
        browser.press("-");
        assertThat(measure(total, "width")).isLessThan(width);
        double left = measure(total, "x");
        browser.drag(total, 200, 0);
        assertThat(measure(total, "x")).isCloseTo(left + 200, within(1.0));
        assertThat(ask("document.getElementById('chosen').hidden")).isEqualTo("true");
        browser.press("0");
        assertThat(measure(total, "width")).isGreaterThan(width);
        double pane = measure("#memory", "width");
        browser.drag("main > .splitter", -100, 0);
        browser.evaluate("document.querySelector('main > .splitter').focus()");
        browser.press(Browser.RIGHT);
        assertThat(measure("#memory", "width")).isCloseTo(pane + 76, within(15.0));
        assertThat(browser.text("#position")).startsWith("Step 2 ");
        browser.press("f");
        assertThat(measure("#memory", "width")).isGreaterThan(1300);
    }

    @Test
    void theSavedPictureStandsOnItsOwn() throws IOException {
        view("var words = new[] { \"<b>&\" };\nConsole.WriteLine();", "#step=2");
        browser.devTools(
                "Browser.setDownloadBehavior",
                "{\"behavior\": \"allow\", \"downloadPath\": " + Browser.quoted(folder.toString()) + "}");
        browser.click("#save");
        var saved = folder.resolve("Program-step-2.svg");
        for (int tries = 0; tries < 1000 && !Files.exists(saved); tries++) {
            browser.evaluate("new Promise(done => setTimeout(done, 20))");
        }
        assertThat(Files.readString(saved))
                .contains("&lt;b&gt;&amp;", "marker-end=\"url(#")
                .doesNotContain("var(--");
        browser.visit(saved.toUri().toString());
        assertThat(browser.texts("text")).contains("words", "string[]#1", "\"<b>&\"");
        assertThat(browser.texts("parsererror")).isEmpty();
    }

    @Test
    void theThemeChangesByKeyboard() {
        view(COUNTER, "");
        String colours =
                "[document.body, document.querySelector('.body')].map(each => getComputedStyle(each).fill + getComputedStyle(each).backgroundColor)";
        List<JsonValues> before = browser.evaluate(colours).items();
        focus("#theme");
        browser.press(Browser.ENTER);
        assertThat(browser.evaluate(colours).items()).doesNotContainAnyElementsOf(before);
    }

    @Test
    void anotherRunIsLoadedAtTheSamePlace() throws IOException, RejectedException {
        browser.visit(Files.writeString(page(), Page.withoutData()).toUri().toString());
        browser.evaluate("(viewer.configure({source: false}), viewer.load(" + data(LOOP) + "))");
        runTo(4);
        runTo(4);
        String edited = LOOP.replace("new Total();", "new Total(); total.Sum = 10;");
        browser.evaluate("viewer.load(" + data(edited) + ", viewer.position)");
        assertThat(ask("viewer.place.line") + " " + sum()).isEqualTo("4 11");
        assertThat(measure("#source", "width")).isZero();
    }

    private static String data(String source) throws IOException, RejectedException {
        List<SourceFile> sources = List.of(new SourceFile("Program.cs", source));
        StringWriter text = new StringWriter();
        RunData data = new RunData(text, sources);
        data.finish(Varsharp.create().trace(sources, Options.defaults(), Streams.none(), RunData.kinds(), data));
        return Browser.quoted(text.toString());
    }
}
