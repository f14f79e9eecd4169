package varsharp.launcher.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.Json;

/** The results as one JSON document in varsharp's own format. */
final class JsonReport implements Report {
    private static final int VERSION = 1;

    private final PrintWriter out;
    private final JsonGenerator json;
    private final Map<SourceFile, Explanation> explanations = new LinkedHashMap<>();

    JsonReport(PrintWriter out) throws IOException {
        this.out = out;
        json = Json.indented(out);
        json.writeStartObject();
        json.writeStringField("format", "varsharp-check");
        json.writeNumberField("version", VERSION);
        json.writeArrayFieldStart("diagnostics");
    }

    @Override
    public void add(List<SourceFile> files, List<Diagnostic> diagnostics, Explanation explanation) throws IOException {
        for (Diagnostic diagnostic : diagnostics) {
            write(diagnostic);
        }
        if (explanation != null) {
            files.forEach(file -> explanations.put(file, explanation));
        }
    }

    private void write(Diagnostic diagnostic) throws IOException {
        json.writeStartObject();
        writePlace(diagnostic.span());
        json.writeStringField("severity", diagnostic.severity().label());
        json.writeStringField("code", diagnostic.code());
        json.writeStringField("message", diagnostic.message());
        writeNotes("witness", diagnostic.witness());
        writeNotes("notes", diagnostic.remarks());
        json.writeEndObject();
    }

    private void writeNotes(String name, List<Diagnostic.Note> notes) throws IOException {
        json.writeArrayFieldStart(name);
        for (Diagnostic.Note note : notes) {
            json.writeStartObject();
            writePlace(note.span());
            json.writeStringField("message", note.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePlace(Span span) throws IOException {
        if (span != null) {
            json.writeStringField("file", span.file().name());
            json.writeNumberField("line", span.line());
            json.writeNumberField("column", span.column());
            json.writeNumberField("endLine", span.endLine());
            json.writeNumberField("endColumn", span.endColumn());
        }
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        if (!explanations.isEmpty()) {
            json.writeArrayFieldStart("explain");
            for (Map.Entry<SourceFile, Explanation> entry : explanations.entrySet()) {
                writeExplanation(entry.getKey(), entry.getValue());
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.close();
        out.println();
    }

    private void writeExplanation(SourceFile file, Explanation explanation) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file.name());
        json.writeArrayFieldStart("lines");
        for (Explanation.Line line : explanation.linesOf(file).values()) {
            json.writeStartObject();
            json.writeNumberField("line", line.number());
            json.writeBooleanField("reachable", line.reachable());
            writeVariables("variables", line.variables());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeVariables(String name, List<Explanation.Variable> variables) throws IOException {
        json.writeArrayFieldStart(name);
        for (Explanation.Variable variable : variables) {
            json.writeStartObject();
            json.writeStringField("name", variable.name());
            json.writeStringField("state", stateName(variable.state()));
            json.writeBooleanField("captured", variable.captured());
            writeVariables("fields", variable.fields());
            writeEscape("refEscape", variable.refEscape());
            writeEscape("valueEscape", variable.valueEscape());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static String stateName(Explanation.State state) {
        return switch (state) {
            case ASSIGNED -> "assigned";
            case UNASSIGNED -> "unassigned";
            case WHEN_TRUE -> "whenTrue";
            case WHEN_FALSE -> "whenFalse";
            case FROM_CALLER -> "fromCaller";
        };
    }

    private void writeEscape(String name, Explanation.Escape escape) throws IOException {
        if (escape == null) {
            return;
        }
        json.writeObjectFieldStart(name);
        json.writeStringField(
                "limit",
                switch (escape.limit()) {
                    case CALLER -> "caller";
                    case RETURN_ONLY -> "returnOnly";
                    case FUNCTION -> "function";
                    case BLOCK -> "block";
                });
        if (escape.limit() == Explanation.Bound.BLOCK) {
            json.writeNumberField("line", escape.firstLine());
            json.writeNumberField("endLine", escape.lastLine());
        }
        json.writeEndObject();
    }
}
