package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.launcher.trace.Page;

/** The page's own files, all of which are in varsharp's jars. */
final class Assets {
    private static final String OWN = "/varsharp/launcher/";

    /** No dot but the extension's, so a path cannot leave its folder. */
    private static final Pattern FILE = Pattern.compile("(play|viewer|codemirror)((?:/[a-z-]++){1,4}\\.(js|css))");

    private Assets() {}

    static Reply get(String path) throws IOException {
        if (path.isEmpty()) {
            return Reply.of("text/html", bytes(OWN + "play/page.html"));
        }
        if (path.equals("viewer.html")) {
            return Reply.of("text/html", Page.withoutData().getBytes(UTF_8));
        }
        Matcher file = FILE.matcher(path);
        if (!file.matches()) {
            throw Refusal.notFound();
        }
        String folder = file.group(1).equals("codemirror") ? codeMirrorFolder() : OWN + file.group(1);
        return Reply.of(file.group(3).equals("js") ? "text/javascript" : "text/css", bytes(folder + file.group(2)));
    }

    /** A text in the playground's folder, with {@code \n} line ends whatever the checkout had. */
    static String text(String name) throws IOException {
        return TextFormat.withPlainLineEnds(new String(bytes(OWN + "play/" + name), UTF_8));
    }

    private static String codeMirrorFolder() throws IOException {
        Properties artifact = new Properties();
        artifact.load(new StringReader(
                new String(bytes("/META-INF/maven/org.webjars.npm/codemirror/pom.properties"), UTF_8)));
        return "/META-INF/resources/webjars/codemirror/" + artifact.getProperty("version");
    }

    private static byte[] bytes(String resource) throws IOException {
        try (InputStream stream = Assets.class.getResourceAsStream(resource)) {
            if (stream == null) {
                throw Refusal.notFound();
            }
            return stream.readAllBytes();
        }
    }
}
