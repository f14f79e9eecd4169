package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Variable;

/** Writes the lifetimes table as one JSON document. The program's output streams into it first. */
final class LifetimesJson extends LifetimesReport {
    private static final int VERSION = 1;

    private final JsonGenerator json;
    private boolean begun;

    LifetimesJson(JsonGenerator json) {
        this.json = json;
    }

    /** Not before the program runs, since one with errors has no document. */
    private void begin() throws IOException {
        if (!begun) {
            begun = true;
            json.writeStartObject();
            json.writeStringField("format", "varsharp-lifetimes");
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("output");
        }
    }

    @Override
    void output(String text) throws IOException {
        begin();
        json.writeString(text);
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    @Override
    void finish(Lifetimes lifetimes) throws IOException {
        begin();
        json.writeEndArray();
        json.writeNumberField("steps", lifetimes.steps());
        json.writeArrayFieldStart("variables");
        for (List<Lifetimes.Row> rows : lifetimes.homes().values()) {
            for (Lifetimes.Row row : rows) {
                writeRow(row);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notes");
        for (Event.Note note : lifetimes.notes()) {
            json.writeStartObject();
            json.writeStringField("kind", Labels.of(note.surprise()));
            json.writeNumberField("line", note.at().line());
            json.writeStringField("text", note.text());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        flush();
    }

    private void writeRow(Lifetimes.Row row) throws IOException {
        Variable variable = row.variable();
        json.writeStartObject();
        json.writeStringField("name", variable.name());
        json.writeStringField("path", variable.path());
        json.writeStringField("in", variable.home());
        json.writeStringField("category", Labels.of(variable.category()));
        json.writeStringField("type", variable.type());
        json.writeNumberField("instances", row.instances());
        if (row.first().aliasOf() != null) {
            json.writeStringField("aliasOf", row.first().aliasOf().path());
        }
        writeMoment("created", row.first().at());
        writeMoment("scopeLeft", row.scopeLeft());
        writeMoment("ended", row.lastEnd().at());
        json.writeStringField("reason", Labels.of(row.lastEnd().reason()));
        json.writeObjectFieldStart("reasons");
        for (Map.Entry<Event.Reason, Long> reason : row.reasons().entrySet()) {
            json.writeNumberField(Labels.of(reason.getKey()), reason.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("extended", row.extensions());
        if (row.extension() != null) {
            JsonLines.writeStrings(json, "capturedBy", row.extension().capturedBy());
            json.writeStringField("heldBy", row.extension().heldBy());
            writeMoment(
                    "releasedBy",
                    row.extensionEnd().reason() == Event.Reason.EXIT
                            ? null
                            : row.extensionEnd().at());
        }
        json.writeEndObject();
    }

    private void writeMoment(String name, Moment at) throws IOException {
        if (at == null) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        json.writeNumberField("step", at.step());
        json.writeNumberField("line", at.line());
        json.writeStringField("source", at.action());
        json.writeEndObject();
    }
}
