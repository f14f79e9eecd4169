package varsharp.launcher.explore;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Access;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.LostUpdate;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Row;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.Witness;
import varsharp.api.Exploration.WordRead;
import varsharp.launcher.common.Json;

/** Writes a report as {@code --format json}. */
final class JsonReport {
    private static final int VERSION = 1;

    private final JsonGenerator json;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    static void print(Exploration report, PrintWriter out) throws IOException {
        try (JsonGenerator json = Json.indented(out)) {
            new JsonReport(json).report(report);
        }
        out.println();
    }

    private void report(Exploration report) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", "varsharp-explore");
        json.writeNumberField("version", VERSION);
        json.writeBooleanField("complete", report.isComplete());
        if (!report.isComplete()) {
            json.writeStringField("whyIncomplete", report.whyIncomplete());
        }
        json.writeNumberField("executions", report.executions());
        coverage(report.coverage());
        objects("outcomes", report.outcomes(), this::ending);
        objects("races", report.races(), this::race);
        objects("tornReads", report.tornReads(), this::tornRead);
        objects("lostUpdates", report.lostUpdates(), this::lostUpdate);
        objects("failures", report.failures(), this::ending);
        json.writeEndObject();
    }

    private void coverage(Exploration.Coverage coverage) throws IOException {
        json.writeStringField(
                "outputs",
                switch (coverage.outputs()) {
                    case ALL -> "all";
                    case ALL_UP_TO_ORDER -> "all-up-to-order";
                    case SOME -> "some";
                });
        json.writeNumberField("randomExecutions", coverage.randomExecutions());
        json.writeNumberField("unfinishedExecutions", coverage.unfinished());
        json.writeNumberField("states", coverage.states());
        json.writeBooleanField("restsOnVolatile", coverage.restsOnVolatile());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void ending(Ending ending) throws IOException {
        json.writeStringField("status", ending.status().name().toLowerCase(Locale.ROOT));
        json.writeStringField("output", ending.output());
        json.writeNumberField("exitCode", ending.exitCode());
        if (!ending.detail().isEmpty()) {
            json.writeStringField("detail", ending.detail());
        }
        witness(ending.witness(), ending.cure());
    }

    private void race(Race race) throws IOException {
        pair(race.variable(), race.first(), race.second());
        json.writeBooleanField("harmless", race.harmless());
        witness(race.witness(), race.cure());
    }

    private void lostUpdate(LostUpdate update) throws IOException {
        pair(update.variable(), update.lost(), update.update());
        witness(update.witness(), update.cure());
    }

    private void pair(Variable variable, Access first, Access second) throws IOException {
        variable(variable);
        json.writeArrayFieldStart("lines");
        json.writeNumber(Math.min(first.line(), second.line()));
        json.writeNumber(Math.max(first.line(), second.line()));
        json.writeEndArray();
        objects("accesses", List.of(first, second), this::access);
    }

    private void tornRead(TornRead read) throws IOException {
        variable(read.variable());
        json.writeStringField("file", read.read().file());
        json.writeNumberField("line", read.read().line());
        json.writeStringField("value", read.value());
        objects("words", read.words(), this::word);
        witness(read.witness(), read.cure());
    }

    private void word(WordRead word) throws IOException {
        json.writeStringField("part", word.part());
        json.writeStringField("content", word.content());
        json.writeFieldName("from");
        if (word.writer() == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        access(word.writer());
        json.writeStringField("value", word.written());
        json.writeEndObject();
    }

    private void variable(Variable variable) throws IOException {
        json.writeStringField("name", variable.name());
        json.writeStringField("path", variable.path());
    }

    private void access(Access access) throws IOException {
        json.writeStringField("thread", access.threadName());
        json.writeStringField("kind", access.writes() ? "write" : "read");
        json.writeStringField("file", access.file());
        json.writeNumberField("line", access.line());
    }

    private void witness(Witness witness, String cure) throws IOException {
        if (cure != null) {
            json.writeStringField("cure", cure);
        }
        if (witness.expiry() != null) {
            json.writeObjectFieldStart("longTimeout");
            json.writeNumberField("line", witness.expiry().line());
            json.writeNumberField("milliseconds", witness.expiry().milliseconds());
            json.writeEndObject();
        }
        json.writeStringField("schedule", witness.schedule());
        objects("witness", witness.rows(), this::row);
    }

    private void row(Row row) throws IOException {
        json.writeNumberField("thread", row.thread());
        json.writeNumberField("line", row.line());
        json.writeStringField("action", row.action());
    }
}
