package varsharp.launcher.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.TraceFilter;
import varsharp.launcher.common.Terminal;

/** The options that choose variables. */
final class VariableOptions {
    /** A comma between names, and not one within an index or a list of type arguments. */
    static final String SEPARATOR = ",(?![^\\[<]*[\\]>])";

    @Option(
            names = "--var",
            paramLabel = "NAME",
            split = SEPARATOR,
            splitSynopsisLabel = ",",
            order = 20,
            description = "Only variables with this name, such as count, point.X or Main.i. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--category",
            paramLabel = "C",
            split = ",",
            order = 21,
            description = "Only this category: static, instance, element, value, ref, out, in or local.")
    List<String> categories = new ArrayList<>();

    private Set<String> unseen;

    boolean choosesAll() {
        return names.isEmpty() && categories.isEmpty();
    }

    TraceFilter filter(Set<EventKind> kinds, boolean keepsOthers) {
        unseen = new LinkedHashSet<>(names);
        return new TraceFilter(
                kinds, new LinkedHashSet<>(names), Labels.parse("--category", categories, Category.class), keepsOthers);
    }

    /** Notes which of the chosen names the run has. */
    void see(Event event) {
        if (!unseen.isEmpty() && event.kind() == EventKind.CREATE) {
            unseen.removeIf(name -> TraceFilter.isNamed(event.variable(), name));
        }
    }

    Collection<String> unseen() {
        return unseen;
    }

    /** Tells of each name that chose nothing, which is usually a typing mistake. */
    static void report(Collection<String> unseen, Terminal terminal) {
        unseen.forEach(name -> terminal.tell("this run created no variable named '" + name + "'"));
    }
}
