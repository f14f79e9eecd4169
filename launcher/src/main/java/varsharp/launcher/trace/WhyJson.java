package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import varsharp.api.HolderPath;
import varsharp.api.Why;

/** Writes the members of {@code why}'s JSON document. */
final class WhyJson {
    private final JsonGenerator json;
    private final HolderJson parts;

    WhyJson(JsonGenerator json, boolean namesFiles) {
        this.json = json;
        this.parts = new HolderJson(json, namesFiles);
    }

    void write(Why why) throws IOException {
        if (why.at() == null) {
            json.writeNullField("step");
            json.writeNullField("line");
        } else {
            parts.when(why.at());
        }
        json.writeArrayFieldStart("answers");
        for (Why.Answer answer : why.answers()) {
            answer(answer);
        }
        json.writeEndArray();
        parts.holdings(why.holdings());
        parts.notes(why.notes());
    }

    private void answer(Why.Answer answer) throws IOException {
        json.writeStartObject();
        json.writeStringField("of", answer.of());
        json.writeStringField("name", answer.name());
        json.writeBooleanField("alive", answer.isAlive());
        json.writeObjectFieldStart("created");
        parts.when(answer.created());
        json.writeEndObject();
        if (!answer.isAlive()) {
            end(answer.end());
        }
        json.writeArrayFieldStart("paths");
        for (HolderPath path : answer.paths()) {
            json.writeArray(path.names().toArray(String[]::new), 0, path.links().size());
        }
        json.writeEndArray();
        parts.details("details", answer.paths());
        parts.details("otherPaths", answer.otherPaths());
        if (answer.referent() != null) {
            json.writeFieldName("refersTo");
            answer(answer.referent());
        }
        json.writeEndObject();
    }

    private void end(Why.End end) throws IOException {
        json.writeObjectFieldStart("ended");
        parts.when(end.at());
        json.writeStringField("reason", Labels.of(end.reason()));
        json.writeStringField("releasedBy", end.at().action());
        parts.path("lastHolder", end.lastHolder());
        json.writeEndObject();
    }
}
