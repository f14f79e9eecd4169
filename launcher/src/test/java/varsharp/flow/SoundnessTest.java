package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.launcher.Cli;

class SoundnessTest {
    private static final JsonFactory JSON = new JsonFactory();

    /** Only the reads that the checker rejects are taken out, so those that stay are at the edge of what it allows. */
    @Property(tries = 12, seed = "4", shrinking = ShrinkingMode.OFF)
    void noAcceptedProgramReadsAnUnassignedVariable(@ForAll long seed) throws IOException {
        String source = withoutRejectedReads(RandomProgram.lines(seed));
        Cli.Result traced = Cli.runSource(source, "trace", "--format", "jsonl", "--category", "local,instance");
        assertThat(traced.status()).as(traced.err()).isZero();
        // By id, the parts of each variable that have no value yet: its fields if it has any, or else itself.
        Map<String, Set<String>> lacking = new HashMap<>();
        for (String line : traced.out().lines().skip(1).toList()) {
            Map<String, String> event = fields(line);
            String id = event.get("id");
            if (event.get("event").equals("create") && event.get("value") == null) {
                lacking.put(id, new HashSet<>(Set.of(id)));
                Set<String> struct = lacking.getOrDefault(event.get("parent"), new HashSet<>());
                struct.remove(event.get("parent"));
                struct.add(id);
            } else if (event.get("event").equals("write")) {
                lacking.values().forEach(parts -> parts.remove(id));
            } else if (event.get("event").equals("read")) {
                assertThat(lacking.getOrDefault(id, Set.of()))
                        .as("%s in%n%s", line, source)
                        .isEmpty();
            }
        }
        assertThat(lacking).isNotEmpty();
    }

    private static String withoutRejectedReads(List<String> lines) {
        String source = String.join("\n", lines);
        List<Diagnostic> errors =
                Compilation.of(List.of(new SourceFile("Program.cs", source)), new CompilerOptions(10, true))
                        .diagnostics()
                        .stream()
                        .filter(Diagnostic::isError)
                        .toList();
        assertThat(errors).allMatch(Diagnostic::hasWitness);
        errors.forEach(error -> lines.set(error.span().line() - 1, ";"));
        return errors.isEmpty() ? source : withoutRejectedReads(lines);
    }

    private static Map<String, String> fields(String line) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                fields.put(name, parser.nextToken() == JsonToken.VALUE_NULL ? null : parser.getText());
                parser.skipChildren();
            }
        }
        return fields;
    }
}
