package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;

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
    void anAliasOfAnInnerListIsNoCopy() {
        view(PICTURES.resolve("alias-of-an-inner-list.cs"));
        runTo(4);
        assertThat(arrows()).contains("Main -> List<int>#2", "List<List<int>>#1 -> List<int>#2");
        assertThat(browser.texts(box("List<int>#2") + " .cell")).containsExactly("1", "2", "3");
        assertThat(browser.text(".cell.changed")).isEqualTo("3");
        assertThat(browser.text("#changes")).contains("first.Add(3)");
    }

    @Test
    void aLongCollectionShowsWhatChangedAndUnfolds() {
        view("""
                var numbers = Enumerable.Range(0, 150).ToList();
                int[] copy = numbers.ToArray();
                numbers[140] = -1;
                numbers.RemoveAt(0);
                """, "#step=4");
        String list = ".box.library ";
        assertThat(browser.text(".cell.changed")).isEqualTo("-1");
        assertThat(browser.texts(list + ".cell")).hasSizeLessThan(20);
        browser.click(list + ".fold");
        browser.press(Browser.RIGHT);
        assertThat(browser.texts(list + ".cell"))
                .hasSize(150)
                .startsWith("1", "2")
                .endsWith("149", "show fewer");
        browser.press("0");
        browser.click(".box.array .fold");
        assertThat(browser.texts(".box.array .cell")).hasSize(151).endsWith("149", "show fewer");
    }

    @Test
    void aRectangularArrayIsAGrid() {
        view("var board = new int[2, 3];\nboard[1, 2] = 7;", "#step=2.1");
        String changed = ".cell.changed";
        assertThat(browser.text(changed)).isEqualTo("7");
        assertThat(measure(changed, "x")).isEqualTo(measure(cell("int[,]#1[0,2]"), "x"));
        assertThat(measure(changed, "y")).isEqualTo(measure(cell("int[,]#1[1,0]"), "y"));
    }

    @Test
    void aTaskShowsItsStateItsMethodAndThenItsResult() {
        view(PICTURES.resolve("async-methods.cs"));
        runTo(16);
        assertThat(browser.text(box("Task<string>#1"))).contains("Status", "WaitingForActivation");
        assertThat(arrows()).contains("Task<string>#1 -> Cook");
        assertThat(browser.text(box("Cook"))).contains("\"eggs\"", "suspended at line 7");
        runTo(19);
        assertThat(browser.text(box("Task<string>#1"))).contains("RanToCompletion", "Result", "\"eggs ready\"");
    }

    @Test
    void aQueryShowsItsSourceAndItsLambdas() {
        view("""
                int[] numbers = { 1, 2, 3 };
                var odd = numbers.Where(n => n % 2 == 1);
                Console.WriteLine();
                """, "#step=3");
        assertThat(browser.text(".box.library")).contains("Where#", "source", "n => n % 2 == 1");
        assertThat(arrows()).anyMatch(arrow -> arrow.matches("Where#\\d -> int\\[]#1"));
    }

    @Test
    void stringsThatAreOneObjectHaveOneBox() {
        view("""
                string first = "ab", same = first, equal = new string(['a', 'b']);
                Console.WriteLine();
                """, "");
        runTo(2);
        assertThat(browser.texts(".box.string")).isEmpty();
        browser.press("s");
        assertThat(browser.texts(".box.string")).containsExactly("string \"ab\"", "string \"ab\"");
        assertThat(arrows()).hasSize(3);
        assertThat(currentLine()).isEqualTo("2");
    }

    @Test
    void endGoesToTheLineThatFailedInTheFileThatTheHeadingNames() {
        view(PICTURES.resolve("bank-that-crashes"));
        browser.press(Browser.END);
        assertThat(browser.text("#title")).isEqualTo("Program.cs");
        assertThat(browser.text(".line.failed")).startsWith("✖ 31").contains("NullReferenceException");
        assertThat(browser.text("#status")).contains("nothing catches it");
        while (!browser.text("#status").contains("throws InsufficientFundsException")) {
            assertThat(ask("back.ariaDisabled")).isEqualTo("false");
            browser.press(Browser.LEFT);
        }
        assertThat(browser.text("#title")).isEqualTo("Account.cs");
        assertThat(browser.text(".line.failed")).contains("throw new", "Short by 430");
        browser.press(Browser.RIGHT);
        assertThat(browser.text("#source")).doesNotContain("✓");
    }

    @Test
    void whatWasTypedIsInTheOutput() throws IOException {
        Path program = Files.writeString(
                folder.resolve("Ask.cs"), "Console.Write(\"Name? \"); Console.Write(\"Hi \" + Console.ReadLine());");
        Cli.runWithInput("Ada\n", "view", program, "-o", page());
        browser.open(page(), "#step=9");
        assertThat(ask("output.textContent")).isEqualTo("Name? Ada\nHi Ada");
        assertThat(browser.text("#output kbd")).isEqualTo("Ada");
    }

    @Test
    void aLockNamesItsOwnerAndALostUpdateItsStaleValue() {
        view(PICTURES.resolve("two-tellers.cs"));
        runTo(15);
        assertThat(browser.text(box("object#2"))).contains("locked by thread 2");
        assertThat(browser.text("#source")).contains("thread 3 waits");
        assertThat(arrows()).contains("Withdraw -> object#2");
        runTo(23);
        runTo(23);
        assertThat(browser.texts(".cell.failed")).containsExactly("70", "stale: thread 4 wrote 80");
        assertThat(browser.texts("#notes li")).singleElement().asString().contains("Line 23", "update was lost");
    }

    @Test
    void aReadFromBeforeTheOtherThreadFirstRanCanBeStale() {
        view("""
                int count = 0;
                int seen = count;
                var other = new Thread(() => count++);
                other.Start();
                other.Join();
                count = seen + 1;
                count++;
                """, "");
        assertThat(browser.texts("#notes li")).singleElement().asString().contains("Line 6", "stale value 0");
    }

    @Test
    void aDeadlockEndsWithEachThreadWaiting() {
        view("""
                object fork = new(), knife = new();
                new Thread(() => { lock (knife) { Thread.Sleep(5); lock (fork) { } } }).Start();
                lock (fork) { Thread.Sleep(5); lock (knife) { } }
                """, "#step=99");
        assertThat(browser.text("#status")).startsWith("Deadlock");
        assertThat(browser.texts(".aside")).containsExactly("thread 2 waits", "thread 1 waits");
    }

    @Test
    void whatHoldsAnObjectIsSaidInTheWordsOfWhy() {
        String source = """
                var tab = new Tab();
                Registry.ByName["a"] = new List<Tab> { tab };
                Registry.Changed += tab.OnChanged;
                Registry.Seen.Add(tab);
                Action later = tab.Later();
                Console.WriteLine();
                class Tab
                {
                    public void OnChanged() { }
                    public Action Later() => () => OnChanged();
                }
                static class Registry
                {
                    public static Dictionary<string, List<Tab>> ByName = new();
                    public static HashSet<Tab> Seen = new();
                    public static event Action Changed;
                }
                """;
        view(source, "");
        runTo(6);
        browser.click(box("Tab#1") + " .head");
        String why = Cli.runSource(source, "why", "--of", "Tab", "--at", 6, "--format", "json")
                .out();
        List<String> paths = JsonValues.parse(why).get("answers").items().getFirst().get("paths").items().stream()
                .map(path ->
                        path.items().stream().map(word -> (String) word.value()).collect(Collectors.joining(" → ")))
                .toList();
        assertThat(browser.texts("#facts dd:first-of-type div")).hasSize(5).containsExactlyInAnyOrderElementsOf(paths);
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
