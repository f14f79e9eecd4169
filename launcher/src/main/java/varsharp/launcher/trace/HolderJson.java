package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.HolderPath;
import varsharp.api.Holding;
import varsharp.api.Moment;
import varsharp.api.Span;

/** The parts that the JSON of {@code why} and of {@code lifetimes} share. */
final class HolderJson {
    private final JsonGenerator json;
    private final boolean namesFiles;

    HolderJson(JsonGenerator json, boolean namesFiles) {
        this.json = json;
        this.namesFiles = namesFiles;
    }

    /** The members {@code line}, and with several files {@code file}. The span may be null. */
    void place(Span code) throws IOException {
        json.writeNumberField("line", code == null ? 0 : code.line());
        if (namesFiles && code != null) {
            json.writeStringField("file", code.file().name());
        }
    }

    void when(Moment at) throws IOException {
        json.writeNumberField("step", at.step());
        place(at.span());
    }

    /** The path may be null. */
    void path(String name, HolderPath path) throws IOException {
        if (path == null) {
            json.writeNullField(name);
        } else {
            JsonLines.writeStrings(json, name, path.names());
        }
    }

    /** Each path as an object, with the line of each link and the cure. Nothing is written for no paths. */
    void details(String name, List<HolderPath> paths) throws IOException {
        if (!paths.isEmpty()) {
            json.writeArrayFieldStart(name);
            for (HolderPath path : paths) {
                detail(path);
            }
            json.writeEndArray();
        }
    }

    private void detail(HolderPath path) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("links");
        for (HolderPath.Link link : path.links()) {
            json.writeStartObject();
            json.writeStringField("name", link.name());
            if (link.madeAt() != null) {
                place(link.madeAt());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("cure", path.cure());
        json.writeEndObject();
    }

    void holdings(List<Holding> holdings) throws IOException {
        json.writeArrayFieldStart("holders");
        for (Holding holding : holdings) {
            json.writeStartObject();
            json.writeStringField("holder", holding.holder());
            json.writeNumberField("bytes", holding.bytes());
            json.writeBooleanField("initial", holding.isInitial());
            json.writeArrayFieldStart("holds");
            for (Holding.Kind kind : holding.kinds()) {
                kind(kind);
            }
            json.writeEndArray();
            path("path", holding.examples().getFirst());
            details("details", holding.examples());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void notes(List<Event.Note> notes) throws IOException {
        json.writeArrayFieldStart("notes");
        for (Event.Note note : notes) {
            json.writeStartObject();
            json.writeStringField("kind", Labels.of(note.surprise()));
            place(note.at().span());
            json.writeStringField("text", note.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void kind(Holding.Kind kind) throws IOException {
        json.writeStartObject();
        json.writeStringField(kind.isVariable() ? "variable" : "type", kind.name());
        json.writeNumberField("count", kind.count());
        if (kind.items() > 0) {
            json.writeNumberField("items", kind.items());
        }
        if (kind.createdAt() != null) {
            place(kind.createdAt());
        }
        json.writeEndObject();
    }
}
