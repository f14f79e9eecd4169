package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.api.Variable;

/** Writes a trace as one JSON object on each line. The viewer reads this format too. */
final class JsonLines implements Report {
    private static final int VERSION = 1;

    // Nearly every line has these, so they are encoded once.
    private static final SerializedString EVENT = new SerializedString("event");
    private static final SerializedString STEP = new SerializedString("step");
    private static final SerializedString THREAD = new SerializedString("thread");
    private static final SerializedString LINE = new SerializedString("line");
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString VALUE = new SerializedString("value");
    private static final SerializedString ATOMIC = new SerializedString("atomic");
    private static final SerializedString REFS = new SerializedString("refs");
    private static final List<SerializedString> KINDS = Arrays.stream(EventKind.values())
            .map(kind -> new SerializedString(Labels.of(kind)))
            .toList();

    private final JsonGenerator json;
    private final boolean namesFiles;
    private final Predicate<Event> chosen;
    private Span lastSpan;
    private int lastLine;

    /** Some members of a JSON object. */
    @FunctionalInterface
    interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes the first line, with {@code heading} after the format and version. */
    JsonLines(JsonGenerator json, boolean namesFiles, Predicate<Event> chosen, Members heading) throws IOException {
        this.chosen = chosen;
        this.json = json;
        this.namesFiles = namesFiles;
        json.writeStartObject();
        json.writeStringField("format", "varsharp-trace");
        json.writeNumberField("version", VERSION);
        heading.write(json);
        endLine();
    }

    /** Writes a line that is not one of the trace's events. */
    void writeLine(Members members) throws IOException {
        json.writeStartObject();
        members.write(json);
        endLine();
    }

    @Override
    public void write(Event event) throws IOException {
        if (chosen.test(event)) {
            writeMembers(event);
            endLine();
        }
    }

    /** Writes an event with some members of the caller's own. */
    void write(Event event, Members more) throws IOException {
        writeMembers(event);
        more.write(json);
        endLine();
    }

    private void writeMembers(Event event) throws IOException {
        json.writeStartObject();
        json.writeFieldName(EVENT);
        json.writeString(KINDS.get(event.kind().ordinal()));
        writeMoment(event.at());
        if (event.variable() != null) {
            json.writeFieldName(ID);
            json.writeNumber(event.variable().id());
        }
        switch (event) {
            case Event.Step step -> writeColumns(json, step.at().span());
            case Event.Create create -> writeCreate(create);
            case Event.Access access -> writeAccess(access);
            case Event.Word word -> writeWord(word);
            case Event.Alias alias -> writeTarget(alias.value(), alias.aliasOf());
            case Event.Capture capture -> writeCapture(capture);
            case Event.Failure failure -> {
                json.writeStringField("type", failure.type());
                json.writeStringField("message", failure.message());
                writeObject(failure.exception());
            }
            case Event.Change change -> {
                writeObject(change.collection());
                json.writeStringField("text", change.text());
            }
            case Event.Extend extend -> {
                json.writeStringField("heldBy", extend.heldBy());
                writeStrings(json, "capturedBy", extend.capturedBy());
            }
            case Event.End end -> writeEnd(end);
            case Event.Call call -> writeTransfer(call.frame(), call.how(), null);
            case Event.Return left -> writeTransfer(left.frame(), left.how(), left.value());
            case Event.Output output -> json.writeStringField("text", output.text());
            case Event.Input input -> json.writeStringField("text", input.text());
            case Event.Locking locking -> {
                json.writeStringField("how", Labels.of(locking.state()));
                writeValue(locking.lock());
            }
            case Event.Note note -> {
                json.writeStringField("kind", Labels.of(note.surprise()));
                json.writeStringField("text", note.text());
            }
            case Event.Presence presence -> writePresence(presence);
            case Event.Contents contents -> writeContents(contents);
        }
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    static void writeColumns(JsonGenerator json, Span span) throws IOException {
        json.writeNumberField("column", span.column());
        json.writeNumberField("endLine", span.endLine());
        json.writeNumberField("endColumn", span.endColumn());
    }

    static void writeStrings(JsonGenerator json, String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    private void endLine() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void writeMoment(Moment at) throws IOException {
        if (!Objects.equals(at.span(), lastSpan)) {
            lastSpan = at.span();
            lastLine = at.line();
        }
        json.writeFieldName(STEP);
        json.writeNumber(at.step());
        json.writeFieldName(THREAD);
        json.writeNumber(at.thread());
        json.writeFieldName(LINE);
        json.writeNumber(lastLine);
        if (namesFiles && at.span() != null) {
            json.writeStringField("file", at.span().file().name());
        }
    }

    private void writeCreate(Event.Create create) throws IOException {
        Variable variable = create.variable();
        json.writeStringField("name", variable.name());
        json.writeStringField("path", variable.path());
        json.writeStringField("category", Labels.of(variable.category()));
        json.writeStringField("type", variable.type());
        writeTarget(create.value(), create.aliasOf());
        json.writeNumberField("owner", variable.owner().id());
        if (variable.declaration() != null) {
            json.writeNumberField("declared", variable.declaration().line());
        }
        if (variable.parent() != null) {
            json.writeNumberField("parent", variable.parent().id());
        }
        if (variable.count() > 0) {
            json.writeNumberField("count", variable.count());
        }
        writeValues("elements", create.elements());
    }

    private void writeTarget(Value value, StoragePart aliasOf) throws IOException {
        writeValue(value);
        if (aliasOf != null) {
            json.writeNumberField("aliasOf", aliasOf.variable().id());
            if (aliasOf.index() != StoragePart.WHOLE) {
                json.writeNumberField("aliasIndex", aliasOf.index());
            }
        }
    }

    private void writeAccess(Event.Access access) throws IOException {
        writePart(access.place());
        writeValue(access.value());
        json.writeFieldName(ATOMIC);
        json.writeBoolean(access.atomic());
        if (access.via() != null) {
            json.writeNumberField("via", access.via().id());
        }
        if (access.torn()) {
            json.writeBooleanField("torn", true);
        }
        if (access.whole() != null) {
            json.writeObjectFieldStart("whole");
            writeValue(access.whole());
            json.writeEndObject();
        }
    }

    private void writeWord(Event.Word word) throws IOException {
        writePart(word.place());
        json.writeStringField("access", word.isWrite() ? "write" : "read");
        json.writeNumberField("word", word.word());
        json.writeNumberField("words", word.words());
        json.writeStringField("bits", word.bits());
        writeValue(word.value());
    }

    private void writePart(StoragePart place) throws IOException {
        if (place.index() != StoragePart.WHOLE) {
            json.writeNumberField("index", place.index());
        }
        if (place.part() != null) {
            json.writeStringField("path", place.part());
        }
    }

    private void writeCapture(Event.Capture capture) throws IOException {
        if (capture.self() != null) {
            json.writeStringField("name", "this");
            writeObject(capture.self());
        }
        json.writeStringField("by", capture.by());
        if (capture.delegate() != null) {
            json.writeStringField("delegate", capture.delegate().label());
        }
    }

    private void writeObject(Holder object) throws IOException {
        json.writeNumberField("object", object.id());
        json.writeStringField("label", object.label());
    }

    private void writeEnd(Event.End end) throws IOException {
        json.writeStringField("reason", Labels.of(end.reason()));
        if (end.reason() == Event.Reason.UNREACHABLE) {
            json.writeStringField("releasedBy", end.at().action());
        }
    }

    private void writeTransfer(Holder frame, Event.Transfer how, Value value) throws IOException {
        json.writeStringField("method", frame.name());
        json.writeStringField("how", Labels.of(how));
        json.writeNumberField("object", frame.id());
        if (value != null) {
            writeValue(value);
        }
    }

    private void writePresence(Event.Presence presence) throws IOException {
        Holder holder = presence.holder();
        json.writeNumberField("object", holder.id());
        if (presence.kind() == EventKind.NEW) {
            json.writeStringField("kind", Labels.of(holder.kind()));
            json.writeStringField("label", holder.label());
            if (holder.frame() != null) {
                json.writeNumberField("owner", holder.frame().id());
            }
            if (!presence.lengths().isEmpty()) {
                json.writeFieldName("lengths");
                json.writeArray(
                        presence.lengths().stream().mapToInt(Integer::intValue).toArray(),
                        0,
                        presence.lengths().size());
            }
        }
    }

    private void writeContents(Event.Contents contents) throws IOException {
        json.writeNumberField("object", contents.holder().id());
        if (contents.count() != Event.Contents.NO_COUNT) {
            json.writeNumberField("count", contents.count());
        }
        json.writeArrayFieldStart("rows");
        for (Event.Contents.Row row : contents.rows()) {
            json.writeStartObject();
            json.writeStringField("name", row.name());
            writeValue(row.value());
            if (row.key() != null) {
                json.writeObjectFieldStart("key");
                writeValue(row.key());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeValue(Value value) throws IOException {
        json.writeFieldName(VALUE);
        json.writeString(value.text());
        if (!value.refs().isEmpty()) {
            json.writeFieldName(REFS);
            json.writeStartArray();
            for (int i = 0; i < value.refs().size(); i++) {
                json.writeNumber(value.refs().get(i).id());
            }
            json.writeEndArray();
        }
        if (value.string() != 0) {
            json.writeNumberField("string", value.string());
        }
        writeValues("fields", value.fields());
    }

    private void writeValues(String name, List<Value> values) throws IOException {
        if (values.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(name);
        for (Value value : values) {
            json.writeStartObject();
            writeValue(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
