package varsharp.launcher.play;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import varsharp.api.Exploration;
import varsharp.launcher.common.Style;
import varsharp.launcher.explore.Finding;
import varsharp.launcher.explore.Findings;
import varsharp.launcher.explore.Verdict;

/** A search for the page, in the words that {@code explore} prints. */
final class ExplorationJson {
    private static final int MOST_OF_A_KIND = 50;

    private ExplorationJson() {}

    static void write(Exploration.Progress progress, JsonGenerator json) throws IOException {
        json.writeNumberField("executions", progress.executions());
        json.writeNumberField("outcomes", progress.outcomes());
        json.writeNumberField("faults", progress.faults());
    }

    static void write(Exploration report, JsonGenerator json) throws IOException {
        Verdict verdict = new Verdict(report);
        json.writeStringField("tone", tone(verdict.style()));
        json.writeStringField("headline", verdict.headline());
        json.writeStringField("details", String.join(" ", verdict.details()));
        int omitted = 0;
        json.writeArrayFieldStart("findings");
        for (Findings.Group group : new Findings(report).groups()) {
            List<Finding> shown =
                    group.findings().stream().limit(MOST_OF_A_KIND).toList();
            omitted += group.findings().size() - shown.size();
            for (Finding finding : shown) {
                write(finding, json);
            }
        }
        json.writeEndArray();
        json.writeNumberField("omitted", omitted);
    }

    private static void write(Finding finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("tone", tone(finding.style()));
        json.writeStringField("title", finding.title());
        json.writeStringField("lines", String.join("\n", finding.lines()));
        json.writeStringField("summary", finding.summary());
        json.writeStringField("condition", finding.condition().orElse(null));
        json.writeStringField("cure", finding.cure());
        json.writeStringField("schedule", finding.witness().schedule());
        json.writeArrayFieldStart("rows");
        for (Exploration.Row row : finding.witness().rows()) {
            json.writeStartObject();
            json.writeNumberField("thread", row.thread());
            json.writeStringField("threadName", row.threadName());
            json.writeNumberField("line", row.line());
            json.writeStringField("action", row.action());
            json.writeBooleanField("key", row.key());
            json.writeBooleanField("afterGap", row.afterGap());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String tone(Style style) {
        return switch (style) {
            case RED -> "bad";
            case GREEN -> "good";
            case YELLOW -> "unsure";
            default -> "plain";
        };
    }
}
