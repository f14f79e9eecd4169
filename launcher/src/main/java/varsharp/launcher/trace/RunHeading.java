package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.api.Span;

/** What the first line of the viewer's data has besides the format: the sources, and any errors in them. */
final class RunHeading {
    private RunHeading() {}

    static void write(JsonGenerator json, List<SourceFile> sources, List<Diagnostic> errors) throws IOException {
        json.writeArrayFieldStart("files");
        for (SourceFile source : sources) {
            json.writeStartObject();
            // Events name their files only if there are several. Otherwise the folders are nobody else's business.
            json.writeStringField(
                    "name", sources.size() > 1 ? source.name() : source.name().replaceFirst(".*[/\\\\]", ""));
            json.writeStringField("text", source.text());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("problems");
        for (Diagnostic error : errors) {
            writeProblem(json, error);
        }
        json.writeEndArray();
    }

    private static void writeProblem(JsonGenerator json, Diagnostic error) throws IOException {
        json.writeStartObject();
        json.writeStringField("code", error.code());
        writeRemark(json, error.span(), error.message());
        Map<Boolean, List<Diagnostic.Note>> isStep = error.notes().stream()
                .collect(Collectors.partitioningBy(note -> error.hasWitness() && note.span() != null));
        writeRemarks(json, "witness", isStep.get(true));
        writeRemarks(json, "notes", isStep.get(false));
        json.writeEndObject();
    }

    private static void writeRemarks(JsonGenerator json, String name, List<Diagnostic.Note> notes) throws IOException {
        json.writeArrayFieldStart(name);
        for (Diagnostic.Note note : notes) {
            json.writeStartObject();
            writeRemark(json, note.span(), note.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRemark(JsonGenerator json, Span span, String text) throws IOException {
        json.writeStringField("text", text);
        if (span != null && !span.file().isLibrary()) {
            json.writeStringField("file", span.file().name());
            json.writeNumberField("line", span.line());
            JsonLines.writeColumns(json, span);
        }
    }
}
