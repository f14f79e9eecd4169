package varsharp.launcher.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.Severity;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.Json;

/** The results as a SARIF 2.1.0 log, with each witness as a code flow. */
final class SarifReport implements Report {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private final PrintWriter out;
    private final JsonGenerator json;
    private final Set<String> codes = new TreeSet<>();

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
            codes.add(diagnostic.code());
            writeResult(diagnostic);
        }
    }

    private void writeResult(Diagnostic diagnostic) throws IOException {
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
        json.writeStringField(
                "level",
                diagnostic.severity() == Severity.INFO
                        ? "note"
                        : diagnostic.severity().label());
        writeMessage(text.toString());
        if (diagnostic.span() != null) {
            writeLocations("locations", List.of(new Diagnostic.Note(diagnostic.span(), diagnostic.message())));
        }
        if (!related.isEmpty()) {
            writeLocations("relatedLocations", related);
        }
        if (diagnostic.hasWitness()) {
            writeCodeFlow(diagnostic.witness());
        }
        json.writeEndObject();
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
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return fileName.startsWith("/") ? "file://" + encoded : encoded;
    }

    /** SARIF gives braces and square brackets a meaning in plain text: placeholders and links. */
    private void writeMessage(String text) throws IOException {
        json.writeObjectFieldStart("message");
        json.writeStringField("text", text.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "varsharp");
        json.writeArrayFieldStart("rules");
        for (String code : codes) {
            json.writeStartObject();
            json.writeStringField("id", code);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.close();
        out.println();
    }
}
