package varsharp.launcher.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import varsharp.api.Diagnostic;
import varsharp.api.Severity;

/** The rules of a SARIF log, each with the descriptions and the help that GitHub requires. */
final class SarifRules {
    private static final String RULE_LABEL = "rule: ";
    private static final String COMPILER_HELP = "https://msdn.microsoft.com/query/roslyn.query?appId=roslyn&k=k(%s)";

    private final Map<String, Diagnostic> examples = new TreeMap<>();

    void add(Diagnostic diagnostic) {
        examples.putIfAbsent(diagnostic.code(), diagnostic);
    }

    static String level(Severity severity) {
        return severity == Severity.INFO ? "note" : severity.label();
    }

    void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rules");
        for (Diagnostic example : examples.values()) {
            write(json, example);
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Diagnostic example) throws IOException {
        String summary = sentence(example.problem().entry().template().replaceAll("\\{\\d}", "…"));
        String full = summary;
        for (Diagnostic.Note note : example.remarks()) {
            full += note.message().startsWith(RULE_LABEL)
                    ? " " + sentence(note.message().substring(RULE_LABEL.length()))
                    : "";
        }
        json.writeStartObject();
        json.writeStringField("id", example.code());
        writeText(json, "shortDescription", summary);
        writeText(json, "fullDescription", full);
        writeText(json, "help", full + " " + advice(example));
        if (example.code().startsWith("CS")) {
            json.writeStringField("helpUri", COMPILER_HELP.formatted(example.code()));
        }
        json.writeObjectFieldStart("defaultConfiguration");
        json.writeStringField("level", level(example.severity()));
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String advice(Diagnostic example) {
        if (example.hasWitness()) {
            return "Each result shows the steps that lead to it, and ends with a fix.";
        }
        if (example.isUnsupported()) {
            return "The code may be valid C#, but varsharp cannot check or run it.";
        }
        return switch (example.severity()) {
            case ERROR -> "The C# compiler reports this as " + example.code() + ", and does not build the program.";
            case WARNING ->
                "The program still builds. '#pragma warning disable " + example.code() + "' turns this off.";
            case INFO -> "Choose the version of C# with --langversion, or in the project's .csproj file.";
        };
    }

    private static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.matches(".*[.?]") ? "" : ".");
    }

    private static void writeText(JsonGenerator json, String name, String text) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("text", SarifReport.plain(text));
        json.writeEndObject();
    }
}
