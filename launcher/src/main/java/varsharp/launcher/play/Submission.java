package varsharp.launcher.play;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import varsharp.api.Options;
import varsharp.api.SourceFile;

/** A program as the page sends it, with the settings of its controls. Its names are labels, never paths to open. */
record Submission(List<SourceFile> sources, Options options) {
    static Submission of(Form form, Options base) {
        List<String> names = form.all("name");
        List<String> texts = form.all("text");
        if (names.isEmpty() || names.size() != texts.size()) {
            throw Refusal.badRequest("a program needs a 'name' and a 'text' for each of its files");
        }
        List<SourceFile> sources = IntStream.range(0, names.size())
                .mapToObj(i -> new SourceFile(names.get(i), texts.get(i)))
                .toList();
        Options options = base.withArguments(form.all("argument"))
                .withClosures(choice(form, "closures", base.closures()))
                .withMemoryModel(choice(form, "memory", base.memoryModel()))
                .withWordSize(form.parsed("wordSize", Integer::valueOf, base.wordSize()))
                .withLanguageVersion(form.parsed("langversion", Integer::valueOf, null))
                .withSchedule(form.optional("schedule").orElse(null));
        return new Submission(sources, options);
    }

    private static <E extends Enum<E>> E choice(Form form, String name, E usual) {
        return form.parsed(name, text -> Enum.valueOf(usual.getDeclaringClass(), text.toUpperCase(Locale.ROOT)), usual);
    }
}
