package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;

/** What the viewer says of a run. */
class ViewerBrowserTest extends ViewerFixture {
    @Test
    void aCapturedVariableStaysWhenItsFrameGoes() {
        view(COUNTER, "#step=3");
        assertThat(browser.texts(".frame .title")).containsExactly("Main", "Make");
        browser.press("u");
        assertThat(browser.texts(".frame .title")).containsExactly("Main");
        assertThat(browser.text(".box.outlives")).isEqualTo("closure#1 of Make count 0 outlives its scope");
        assertThat(arrows()).containsExactlyInAnyOrder("Main -> Func<int>#1", "Func<int>#1 -> closure#1");
        browser.press("o", "o");
        assertThat(currentLine()).isEqualTo("13");
        assertThat(browser.texts(".box.heap")).isEmpty();
        assertThat(browser.text("#output")).isEqualTo("1");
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
        assertThat(browser.text(".box.heap")).contains("{X=7}", "[\"Ada\"] 36");
        assertThat(browser.text(".cell.aliased")).isEqualTo("5");
        assertThat(browser.text(box("Move"))).endsWith("ref x alias of origin.X");
        assertThat(arrows()).contains("Move -> Main");
    }

    @Test
    void eachThreadHasAStackAndALine() {
        view("""
                var worker = new Thread(() => Console.WriteLine("working"));
                worker.Start();
                worker.Join();
                """, "#step=4");
        assertThat(browser.texts(".heading")).contains("Thread 1, line 3", "Thread 2, line 1");
        assertThat(browser.text(".line:nth-child(3) .aside")).isEqualTo("thread 1");
    }

    @Test
    void theProgramsTextNeverBecomesMarkup() throws IOException {
        String markup = "</script><img src=x onerror=alert(1)>{{script}}";
        view("string text = \"" + markup + "\"; // <b>\nConsole.Write(text);", "#step=2.1");
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.text("#output")).isEqualTo(markup);
        assertThat(browser.text("#source")).contains(markup, "<b>");
        assertThat(Files.readString(page())).doesNotContain("onerror");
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
}
