package varsharp.launcher.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.Json;

/** The results as a SARIF 2.1.0 log, with each witness as a code flow. */
final class SarifReport implements Report {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    /** GitHub rejects a whole log for one result with more. */
    private static final int MAX_FLOW_LOCATIONS = 10_000;

    private final PrintWriter out;
    private final JsonGenerator json;
    private final SarifRules rules = new SarifRules();

    SarifReport(PrintWriter out) throws IOException {
        this.out = out;
        json = Json.indented(out);
        json.writeStartObject();
        json.writeStringField("$schema", SCHEMA);
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        json.writeStringField("columnKind", "utf16CodeUnits");
        json.writeArrayFieldStart("results");
    }

    @Override
    public void add(List<SourceFile> files, List<Diagnostic> diagnostics, Explanation explanation) throws IOException {
        for (Diagnostic diagnostic : diagnostics) {
            rules.add(diagnostic);
            // GitHub needs a place for each result, even one about the whole program.
            writeResult(diagnostic, diagnostic.span() == null ? files.getFirst().span(0, 0) : diagnostic.span());
        }
    }

    private void writeResult(Diagnostic diagnostic, Span place) throws IOException {
        StringJoiner text = new StringJoiner("\n").add(diagnostic.message());
        List<Diagnostic.Note> related = new ArrayList<>();
        for (Diagnostic.Note note : diagnostic.remarks()) {
            if (note.span() == null) {
                text.add(note.message());
            } else {
                related.add(note);
            }
        }
        json.writeStartObject();
        json.writeStringField("ruleId", diagnostic.code());
        json.writeStringField("level", SarifRules.level(diagnostic.severity()));
        writeMessage(text.toString());
        writeLocations("locations", List.of(new Diagnostic.Note(place, diagnostic.message())));
        if (!related.isEmpty()) {
            writeLocations("relatedLocations", related);
        }
        if (!diagnostic.witness().isEmpty()) {
            writeCodeFlow(shortened(diagnostic.witness()));
        }
        json.writeEndObject();
    }

    /** Keeps the two ends of a witness that is too long, and says what lay between them. */
    private static List<Diagnostic.Note> shortened(List<Diagnostic.Note> steps) {
        if (steps.size() <= MAX_FLOW_LOCATIONS) {
            return steps;
        }
        int half = MAX_FLOW_LOCATIONS / 2;
        List<Diagnostic.Note> kept = new ArrayList<>(steps.subList(0, half - 1));
        kept.add(new Diagnostic.Note(
                steps.get(half - 1).span(),
                (steps.size() - MAX_FLOW_LOCATIONS + 1) + " steps from here on are left out"));
        kept.addAll(steps.subList(steps.size() - half, steps.size()));
        return kept;
    }

    private void writeCodeFlow(List<Diagnostic.Note> steps) throws IOException {
        json.writeArrayFieldStart("codeFlows");
        json.writeStartObject();
        json.writeArrayFieldStart("threadFlows");
        json.writeStartObject();
        json.writeArrayFieldStart("locations");
        for (Diagnostic.Note step : steps) {
            json.writeStartObject();
            json.writeFieldName("location");
            writeLocation(step);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
    }

    private void writeLocations(String name, List<Diagnostic.Note> notes) throws IOException {
        json.writeArrayFieldStart(name);
        for (Diagnostic.Note note : notes) {
            writeLocation(note);
        }
        json.writeEndArray();
    }

    private void writeLocation(Diagnostic.Note note) throws IOException {
        Span span = note.span();
        json.writeStartObject();
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uri(span.file().name()));
        json.writeEndObject();
        json.writeObjectFieldStart("region");
        json.writeNumberField("startLine", span.line());
        json.writeNumberField("startColumn", span.column());
        json.writeNumberField("endLine", span.endLine());
        json.writeNumberField("endColumn", span.endColumn());
        json.writeEndObject();
        json.writeEndObject();
        writeMessage(note.message());
        json.writeEndObject();
    }

    /** A relative path stays relative, which is what code scanning services match against a repository. */
    private static String uri(String fileName) {
        String path = fileName.replace('\\', '/').replaceFirst("^(\\./)+", "");
        String encoded = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        if (path.matches("(?s)[A-Za-z]:/.*")) {
            return "file:///" + encoded.replaceFirst("%3A", ":");
        }
        return path.startsWith("/") ? "file://" + encoded : encoded;
    }

    private void writeMessage(String text) throws IOException {
        json.writeObjectFieldStart("message");
        json.writeStringField("text", plain(text));
        json.writeEndObject();
    }

    /** SARIF gives braces and square brackets a meaning in plain text: placeholders and links. */
    static String plain(String text) {
        return text.replace("{", "{{").replace("}", "}}").replace("](", "\\](");
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "varsharp");
        rules.write(json);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.close();
        out.println();
    }
}
