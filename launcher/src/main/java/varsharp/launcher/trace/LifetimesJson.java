package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Variable;
import varsharp.api.Why;

/** Writes the members of the lifetimes table's JSON document. */
final class LifetimesJson {
    private final JsonGenerator json;
    private final HolderJson parts;

    LifetimesJson(JsonGenerator json, boolean namesFiles) {
        this.json = json;
        this.parts = new HolderJson(json, namesFiles);
    }

    void write(Lifetimes lifetimes) throws IOException {
        json.writeNumberField("steps", lifetimes.steps());
        rows(
                "variables",
                lifetimes.rows().stream().filter(row -> row.variable() != null).toList());
        rows(
                "objects",
                lifetimes.rows().stream().filter(row -> row.variable() == null).toList());
        parts.holdings(lifetimes.holdings());
        parts.notes(lifetimes.notes());
    }

    private void rows(String name, List<Lifetimes.Row> rows) throws IOException {
        json.writeArrayFieldStart(name);
        for (List<Lifetimes.Row> home : RowChoice.byHome(rows).values()) {
            for (Lifetimes.Row row : home) {
                json.writeStartObject();
                subject(row);
                lives(row.lives());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void subject(Lifetimes.Row row) throws IOException {
        Variable variable = row.variable();
        if (variable == null) {
            json.writeStringField("name", row.owner().label());
            json.writeStringField("type", row.home());
        } else {
            json.writeStringField("name", variable.name());
            json.writeStringField("path", variable.path());
            json.writeStringField("in", row.home());
            json.writeStringField("category", Labels.of(variable.category()));
            json.writeStringField("type", variable.type());
        }
        if (row.aliasOf() != null) {
            json.writeStringField("aliasOf", row.aliasOf());
        }
        json.writeStringField("interest", Labels.of(row.interest()));
    }

    private void lives(Lifetimes.Lives lives) throws IOException {
        json.writeNumberField("instances", lives.instances());
        moment("created", lives.created());
        moment("scopeLeft", lives.scopeLeft());
        moment("ended", lives.lastEnd().at());
        json.writeStringField("reason", Labels.of(lives.lastEnd().reason()));
        endings(lives.endings());
        Lifetimes.Extension extension = lives.extension();
        json.writeNumberField("extended", extension == null ? 0 : extension.count());
        if (extension != null) {
            JsonLines.writeStrings(json, "capturedBy", extension.capturedBy());
            json.writeStringField("heldBy", extension.heldBy());
        }
        Why.End told = extension == null ? lives.lastEnd() : extension.end();
        if (told.reason() != Event.Reason.SCOPE) {
            moment("releasedBy", told.reason() == Event.Reason.EXIT ? null : told.at());
            parts.path("lastHolder", told.lastHolder());
        }
    }

    private void endings(List<Lifetimes.Ending> endings) throws IOException {
        Map<Event.Reason, Long> reasons = new EnumMap<>(Event.Reason.class);
        endings.forEach(ending -> reasons.merge(ending.reason(), ending.count(), Long::sum));
        json.writeObjectFieldStart("reasons");
        for (Map.Entry<Event.Reason, Long> reason : reasons.entrySet()) {
            json.writeNumberField(Labels.of(reason.getKey()), reason.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("endings");
        for (Lifetimes.Ending ending : endings) {
            json.writeStartObject();
            json.writeStringField("reason", Labels.of(ending.reason()));
            json.writeNumberField("count", ending.count());
            if (ending.reason() == Event.Reason.UNREACHABLE) {
                parts.place(ending.at().span());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void moment(String name, Moment at) throws IOException {
        if (at == null) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        parts.when(at);
        json.writeStringField("source", at.action());
        json.writeEndObject();
    }
}
