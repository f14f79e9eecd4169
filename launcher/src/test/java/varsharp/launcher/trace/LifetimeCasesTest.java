package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.launcher.JsonValues;

/** Traces each program that has a {@code .trace.json} beside it. Those expectations are model-labelled. */
class LifetimeCasesTest {
    private static final String SUFFIX = ".trace.json";

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Execution(CONCURRENT)
    void variablesBeginAndEndAsExpected(Path expectations) throws IOException {
        JsonValues wanted = JsonValues.parse(Files.readString(expectations));
        List<String> options = new ArrayList<>();
        if (wanted.names().contains("options")) {
            wanted.get("options").items().forEach(option -> options.add((String) option.value()));
        }
        String source = Files.readString(Path.of(expectations.toString().replace(SUFFIX, ".cs")));
        Trace trace = Trace.of(source, options.toArray(String[]::new));

        assertThat(trace.status()).isEqualTo(wanted.names().contains("exit") ? number(wanted.get("exit")) : 0);
        assertEvents(trace, wanted);
        for (String name : wanted.get("created").names()) {
            List<JsonValues> pair = wanted.get("created").get(name).items();
            assertThat(trace.field("create", name, "category"))
                    .as("categories of %s", name)
                    .isEqualTo(
                            Collections.nCopies(number(pair.get(1)), pair.get(0).value()));
        }
        for (String name : wanted.get("initial").names()) {
            assertThat(trace.field("create", name, "value"))
                    .as(name)
                    .containsOnly(wanted.get("initial").text(name));
        }
        for (String name : wanted.get("aliases").names()) {
            assertThat(trace.field("create", name, "aliasOf").stream().map(trace::nameOf))
                    .as("targets of %s", name)
                    .isEqualTo(wanted.get("aliases").get(name).value());
        }
        for (String name : wanted.get("extended").names()) {
            assertThat(trace.field("extend", name, "id"))
                    .as(name)
                    .hasSize(number(wanted.get("extended").get(name)));
        }
        for (String printed : wanted.get("alive").names()) {
            JsonValues counts = wanted.get("alive").get(printed);
            for (String name : counts.names()) {
                assertThat(trace.aliveAt(printed))
                        .as("%s at '%s'", name, printed)
                        .filteredOn(name::equals)
                        .hasSize(number(counts.get(name)));
            }
        }
    }

    private static void assertEvents(Trace trace, JsonValues wanted) {
        for (String kind : wanted.get("events").names()) {
            assertThat(trace.events(kind).stream()
                            .map(event -> event.text("line"))
                            .distinct()
                            .toList())
                    .as("lines of %s", kind)
                    .isEqualTo(wanted.get("events").get(kind).value());
        }
        for (String name : wanted.get("writes").names()) {
            assertThat(trace.field("write", name, "value"))
                    .isEqualTo(wanted.get("writes").get(name).value());
        }
        for (String kind : wanted.get("notes").names()) {
            assertThat(trace.notes())
                    .isEqualTo(Collections.nCopies(number(wanted.get("notes").get(kind)), kind));
        }
    }

    private static int number(JsonValues value) {
        return Integer.parseInt((String) value.value());
    }
}
