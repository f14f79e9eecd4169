package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import varsharp.trace.Event;
import varsharp.trace.Moment;
import varsharp.trace.Variable;

/** Writes the lifetimes table as one JSON document. The program's output streams into it first. */
final class LifetimesJson implements Report {
    private static final int VERSION = 1;

    private final JsonGenerator json;
    private final Lifetimes lifetimes;

    LifetimesJson(JsonGenerator json, Lifetimes lifetimes) throws IOException {
        this.json = json;
        this.lifetimes = lifetimes;
        json.writeStartObject();
        json.writeStringField("format", "varsharp-lifetimes");
        json.writeNumberField("version", VERSION);
        json.writeArrayFieldStart("output");
    }

    @Override
    public void write(Event event) throws IOException {
        lifetimes.add(event);
        if (event instanceof Event.Output output) {
            json.writeString(output.text());
        }
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeNumberField("steps", lifetimes.steps());
        json.writeArrayFieldStart("variables");
        for (List<LifetimeRow> rows : lifetimes.rowsByHome().values()) {
            for (LifetimeRow row : rows) {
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

    private void writeRow(LifetimeRow row) throws IOException {
        Variable variable = row.variable();
        json.writeStartObject();
        json.writeStringField("name", variable.name());
        json.writeStringField("path", variable.path());
        json.writeStringField("in", variable.home());
        json.writeStringField("category", Labels.of(variable.category()));
        json.writeStringField("type", variable.type());
        json.writeNumberField("instances", row.instances);
        if (row.first.aliasOf() != null) {
            json.writeStringField("aliasOf", row.first.aliasOf().path());
        }
        writeMoment("created", row.first.at());
        writeMoment("scopeLeft", row.scopeLeft);
        writeMoment("ended", row.lastEnd.at());
        json.writeStringField("reason", Labels.of(row.lastEnd.reason()));
        json.writeObjectFieldStart("reasons");
        for (Map.Entry<Event.Reason, Long> reason : row.reasons.entrySet()) {
            json.writeNumberField(Labels.of(reason.getKey()), reason.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("extended", row.extensions);
        if (row.extension != null) {
            JsonLines.writeStrings(json, "capturedBy", row.extension.capturedBy());
            json.writeStringField("heldBy", row.extension.heldBy());
            writeMoment("releasedBy", row.extensionEnd.reason() == Event.Reason.EXIT ? null : row.extensionEnd.at());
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
