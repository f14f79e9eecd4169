package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;

/** A JSONL trace. Making one checks that each variable is created, used and ended once, in that order. */
final class Trace {
    private final Cli.Result result;
    private final List<JsonValues> events;
    private final Map<String, JsonValues> variables = new HashMap<>();
    private final Map<String, List<String>> aliveAtOutput = new HashMap<>();

    Trace(Cli.Result result) {
        this.result = result;
        assertThat(result.out()).as(result.err()).startsWith("{\"format\":\"varsharp-trace\",\"version\":1}\n");
        events = result.out().lines().skip(1).map(JsonValues::parse).toList();
        Set<String> alive = new LinkedHashSet<>();
        events.forEach(event -> follow(event, alive));
        assertThat(alive).as("variables that never end").isEmpty();
    }

    static Trace of(String source, String... options) {
        List<String> arguments = new ArrayList<>(List.of("trace", "--format", "jsonl"));
        arguments.addAll(List.of(options));
        return new Trace(Cli.runSource(source, arguments.toArray()));
    }

    private void follow(JsonValues event, Set<String> alive) {
        String id = event.text("id");
        switch (event.text("event")) {
            case "create" -> {
                assertThat(variables.put(id, event)).isNull();
                alive.add(id);
            }
            case "end" -> assertThat(alive.remove(id)).as("alive at %s", event).isTrue();
            case "output" ->
                aliveAtOutput.putIfAbsent(
                        event.text("text").strip(),
                        alive.stream().map(this::nameOf).toList());
            default ->
                assertThat(id == null || alive.contains(id))
                        .as("alive at %s", event)
                        .isTrue();
        }
    }

    int status() {
        return result.status();
    }

    String nameOf(String id) {
        return variables.get(id).text("name");
    }

    List<JsonValues> events(String kind) {
        return events.stream().filter(event -> event.text("event").equals(kind)).toList();
    }

    /** One field of each event of a kind that is about variables of a name. */
    List<String> field(String kind, String variable, String field) {
        return events(kind).stream()
                .filter(event -> nameOf(event.text("id")).equals(variable))
                .map(event -> event.text(field))
                .toList();
    }

    /** The names of the variables that exist when a line is first printed. */
    List<String> aliveAt(String printed) {
        assertThat(aliveAtOutput).containsKey(printed);
        return aliveAtOutput.get(printed);
    }

    List<String> notes() {
        return events("note").stream().map(note -> note.text("kind")).toList();
    }
}
