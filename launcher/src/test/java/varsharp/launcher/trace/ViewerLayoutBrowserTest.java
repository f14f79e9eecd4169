package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.launcher.JsonValues;

/** Where the picture puts things, measured from what the browser has drawn. */
class ViewerLayoutBrowserTest extends ViewerFixture {
    private static final Path WALK = Path.of("src/test/resources/viewer/walk.js");

    List<Path> pictures() throws IOException {
        try (Stream<Path> programs = Files.list(PICTURES)) {
            return programs.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void atEveryStopNothingOverlapsOrIsCrossedOrHiddenOrMovesWithoutCause(Path program) throws IOException {
        view(program);
        JsonValues walk = walk();
        assertThat(walk.get("faults").items()).isEmpty();
        assertThat(Integer.parseInt(walk.text("stops"))).isEqualTo(Integer.parseInt(ask("slider.max")) + 1);
        assertThat(walk.text("cameraMoves"))
                .as("steps in which only the view moved the objects")
                .isEqualTo("0");
        assertThat(Integer.parseInt(walk.text("changes"))).isPositive();
        assertThat(Integer.parseInt(walk.text("arrows"))).isPositive();
    }

    @Test
    void theWalkNoticesAPictureThatIsWrong() throws IOException {
        view(PICTURES.resolve("alias-of-an-inner-list.cs"));
        browser.evaluate("""
                viewer.addEventListener('move', ({detail}) => {
                  const boxes = [...document.querySelectorAll('.box.heap')];
                  boxes.forEach(box => box.style.transform = `translate(${100 + 9 * detail.step}px, 35px)`);
                  world.style.transform = 'translate(-200px, 0) scale(0.5)';
                })""");
        assertThat(walk().get("faults").items().toString())
                .contains("overlaps", "passes through", "is out of view", "is in text of 7 px", "moved though");
    }

    private JsonValues walk() throws IOException {
        return browser.evaluate("(\n" + Files.readString(WALK).strip().replaceFirst(";$", ")"));
    }

    @Test
    void aListIsARowInItsOwnOrder() {
        view("""
                Node head = null;
                foreach (int key in new[] { 3, 1, 5, 2, 4 })
                {
                    ref Node place = ref head;
                    while (place != null && place.Key < key) place = ref place.Next;
                    place = new Node { Key = key, Next = place };
                }
                Console.WriteLine();
                class Node { public int Key; public Node Next; }
                """, "");
        runTo(8);
        List<String> inOrder = List.of(box("Node#3"), box("Node#5"), box("Node#2"), box("Node#6"), box("Node#4"));
        assertThat(inOrder.stream().map(node -> measure(node, "x"))).isSorted().doesNotHaveDuplicates();
        assertThat(inOrder.stream().map(node -> measure(node, "y")).distinct()).hasSize(1);
    }

    @Test
    void aTreeIsATreeAgainAfterARotation() {
        view("""
                var root = new Node { Right = new Node { Right = new Node() } };
                Node pivot = root.Right;
                root.Right = pivot.Left;
                pivot.Left = root;
                root = pivot;
                class Node { public Node Left, Right; }
                """, "");
        runTo(4);
        assertThat(measure(box("Node#2"), "top")).isGreaterThan(measure(box("Node#1"), "bottom"));
        browser.press(Browser.RIGHT);
        assertThat(measure(box("Node#1"), "top"))
                .isGreaterThan(measure(box("Node#2"), "bottom"))
                .isEqualTo(measure(box("Node#3"), "top"));
        assertThat(Stream.of("Node#1", "Node#2", "Node#3").map(node -> measure(box(node), "x")))
                .isSorted();
        String gliding = "(back.click(), document.querySelector('.box.heap').getAnimations().length)";
        assertThat(ask(gliding)).isEqualTo("1");
    }

    @Test
    void aStopLooksTheSameHoweverItIsReached() {
        view(PICTURES.resolve("search-tree.cs"));
        String places =
                "[...document.querySelectorAll('.box')].map(box => box.dataset.key + box.style.transform).sort() + ''";
        browser.press(Browser.END, Browser.LEFT, Browser.LEFT);
        String backwards = ask(places);
        browser.open(page(), ask("`#step=${viewer.place.step}.${viewer.place.part}`"));
        assertThat(ask(places)).isEqualTo(backwards);
    }

    @Test
    void thePictureHasMostOfTheScreenAndAPhoneNeedsNoSidewaysScrolling() {
        view(PICTURES.resolve("doubly-linked-list.cs"));
        assertThat(measure("#memory", "width") * measure("#memory", "height")).isGreaterThan(1366 * 768 / 2.0);
        browser.resize(390, 844);
        try {
            runTo(37);
            runTo(25);
            assertThat(measure(".cell.changed", "left")).isPositive();
            assertThat(measure(".cell.changed", "right")).isLessThan(390);
            assertThat(measure(".cell.changed", "bottom")).isLessThan(844);
            assertThat(ask("document.documentElement.scrollWidth"))
                    .isEqualTo(ask("document.documentElement.clientWidth"));
        } finally {
            browser.resize(1366, 768);
        }
    }
}
