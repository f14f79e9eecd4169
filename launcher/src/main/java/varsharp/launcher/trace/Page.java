package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import varsharp.api.Diagnostic;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.Json;

/**
 * Builds the viewer's page. Its data is a JSONL trace, gzipped and in Base64, which makes it small enough to mail and
 * leaves nothing of the program's text where a browser could take it for markup.
 */
final class Page implements Report {
    private static final long MOST_STEPS = 200_000;
    private static final long MOST_EVENTS = 1_500_000;
    private static final long MOST_OUTPUT = 10_000_000;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Writer data = new OutputStreamWriter(new GZIPOutputStream(packed, 1 << 16), UTF_8);
    private final JsonLines lines;
    private long steps;
    private long events;
    private long output;
    private boolean full;

    /** A page with errors shows those, and no run. */
    Page(List<SourceFile> sources, List<Diagnostic> errors) throws IOException {
        this.lines = new JsonLines(Json.compact(data), sources.size() > 1, _ -> true, json -> {
            json.writeStringField("title", title(sources));
            writeSources(json, sources);
            json.writeArrayFieldStart("problems");
            for (Diagnostic error : errors) {
                writeProblem(json, error);
            }
            json.writeEndArray();
        });
    }

    @Override
    public void write(Event event) throws IOException {
        if (event.kind() == EventKind.STEP && !full) {
            full = steps == MOST_STEPS;
            steps += full ? 0 : 1;
        }
        full |= events == MOST_EVENTS || output > MOST_OUTPUT;
        boolean changesNothing = event.kind() == EventKind.READ && !((Event.Access) event).torn();
        if (!full && !changesNothing) {
            events++;
            output += event instanceof Event.Output printed ? printed.text().length() : 0;
            lines.write(event);
        }
    }

    @Override
    public void flush() {
        // Nobody sees the page until it is whole.
    }

    @Override
    public boolean isFull() {
        return full;
    }

    /** What to say of a page that is full. */
    String cutNotice() {
        return "The run is too long for one page, which keeps its first " + Labels.grouped(steps) + " steps.";
    }

    /** Writes the page. {@code report} says why the run ended early, or is empty. */
    void writeTo(OutputStream target, String report) throws IOException {
        lines.writeLine(json -> {
            json.writeStringField("event", "outcome");
            json.writeStringField("how", full ? "truncated" : "ended");
            json.writeStringField("text", full ? cutNotice() : report);
        });
        lines.flush();
        data.close();
        PageTemplate template = PageTemplate.load();
        target.write(template.beforeData().getBytes(UTF_8));
        target.write(Base64.getEncoder().encode(packed.toByteArray()));
        target.write(template.afterData().getBytes(UTF_8));
    }

    /** The first file's name without its folders, which mean nothing to those who are sent the page. */
    private static String title(List<SourceFile> sources) {
        String name = sources.getFirst().name();
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    private static void writeSources(JsonGenerator json, List<SourceFile> sources) throws IOException {
        json.writeArrayFieldStart("files");
        for (SourceFile source : sources) {
            json.writeStartObject();
            json.writeStringField("name", sources.size() > 1 ? source.name() : title(sources));
            json.writeStringField("text", source.text());
            json.writeEndObject();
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
