package varsharp.launcher.play;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import varsharp.api.Options;
import varsharp.launcher.play.Course.Lesson;

/** All that the page can edit: the files that were given, the course and a new program, each with any draft of it. */
final class Workspace {
    private static final String NEW_PROGRAM = "new";
    private static final String FIRST_LESSON = "captured-counter.cs";

    private final List<GivenFile> files;
    private final List<Lesson> lessons = Course.lessons();
    private final Set<String> keys = new HashSet<>(Set.of(NEW_PROGRAM));
    private final Drafts drafts;
    private final Options options;

    Workspace(List<GivenFile> files, Drafts drafts, Options options) throws IOException {
        this.files = files;
        this.drafts = drafts;
        this.options = options;
        files.forEach(file -> keys.add(file.key()));
        lessons.forEach(lesson -> keys.add(lesson.path()));
    }

    void describe(JsonGenerator json) throws IOException {
        json.writeStringField(
                "first", files.isEmpty() ? FIRST_LESSON : files.getFirst().key());
        writeSettings(json);
        json.writeArrayFieldStart("files");
        for (GivenFile file : files) {
            startDocument(file.key(), file.name(), json);
            file.look().write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeFieldName("blank");
        startDocument(NEW_PROGRAM, "Program.cs", json);
        json.writeStringField("text", "Console.WriteLine(\"Hello\");\n");
        json.writeEndObject();
        json.writeArrayFieldStart("lessons");
        for (Lesson lesson : lessons) {
            startDocument(lesson.path(), lesson.path().replaceFirst(".*/", ""), json);
            json.writeStringField("text", lesson.text());
            json.writeStringField("chapter", lesson.chapter());
            json.writeStringField("title", lesson.title());
            json.writeStringField("hint", lesson.hint());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSettings(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("settings");
        json.writeStringField("closures", options.closures().name().toLowerCase(Locale.ROOT));
        json.writeStringField("memory", options.memoryModel().name().toLowerCase(Locale.ROOT));
        json.writeStringField("wordSize", Integer.toString(options.wordSize()));
        json.writeStringField("langversion", Objects.toString(options.languageVersion(), ""));
        json.writeEndObject();
        json.writeArrayFieldStart("arguments");
        for (String argument : options.arguments()) {
            json.writeString(argument);
        }
        json.writeEndArray();
    }

    private void startDocument(String key, String name, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("key", key);
        json.writeStringField("name", name);
        json.writeStringField("draft", drafts.read(key));
    }

    /** Tells of each file that is no longer in the version that the page has. */
    void writeChanges(List<String> versions, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("files");
        for (int i = 0; i < Math.min(files.size(), versions.size()); i++) {
            GivenFile.State state = files.get(i).look();
            if (!state.version().equals(versions.get(i))) {
                json.writeStartObject();
                json.writeStringField("key", files.get(i).key());
                state.write(json);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    Reply.Members save(Form form) {
        String key = form.required("key");
        GivenFile file = files.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        return file.save(form.required("text"), form.required("version"))::write;
    }

    Reply.Members keepDraft(Form form) {
        String key = form.required("key");
        if (!keys.contains(key)) {
            throw Refusal.notFound();
        }
        drafts.write(key, form.required("draft"));
        return Reply.Members.NONE;
    }
}
