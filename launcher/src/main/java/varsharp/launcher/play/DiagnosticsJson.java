package varsharp.launcher.play;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Span;

/** Diagnostics for the editor, errors first, with their places as offsets into the text that it sent. */
final class DiagnosticsJson {
    /** One missing brace can cause thousands, and the page would be slow to mark them at every key. */
    private static final int MOST = 100;

    private DiagnosticsJson() {}

    static void write(List<Diagnostic> diagnostics, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("diagnostics");
        for (Diagnostic diagnostic : diagnostics.stream()
                .sorted(Comparator.comparing(each -> !each.isError()))
                .limit(MOST)
                .toList()) {
            json.writeStartObject();
            json.writeStringField("code", diagnostic.code());
            json.writeBooleanField("isError", diagnostic.isError());
            writeRemark(diagnostic.span(), diagnostic.message(), json);
            writeNotes("witness", diagnostic.witness(), json);
            writeNotes("notes", diagnostic.remarks(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNotes(String name, List<Diagnostic.Note> notes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (Diagnostic.Note note : notes) {
            json.writeStartObject();
            writeRemark(note.span(), note.message(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRemark(Span span, String text, JsonGenerator json) throws IOException {
        json.writeStringField("text", text);
        if (span != null && !span.file().isLibrary()) {
            json.writeObjectFieldStart("span");
            json.writeStringField("file", span.file().name());
            json.writeNumberField("line", span.line());
            json.writeNumberField("start", span.start());
            json.writeNumberField("end", span.end());
            json.writeEndObject();
        }
    }
}
