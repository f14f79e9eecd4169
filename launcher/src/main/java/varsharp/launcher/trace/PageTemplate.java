package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The viewer as one page, in the two parts that go before and after a run's data. */
record PageTemplate(String beforeData, String afterData) {
    private static final String FOLDER = "/varsharp/launcher/viewer/";
    private static final String DATA = "{{data}}";
    private static final List<String> STYLES =
            List.of("colours", "page", "arrangements", "source", "picture", "words", "timeline", "problems");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"(.+)\";\n");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?\\S+ (\\w+))");

    static PageTemplate load() throws IOException {
        StringBuilder script = new StringBuilder();
        inline(URI.create("main.js"), new HashSet<>(), script);
        StringBuilder style = new StringBuilder();
        for (String name : STYLES) {
            style.append(resource("styles/" + name + ".css"));
        }
        String page = resource("page.html")
                .replace(
                        "{{policy}}", "script-src " + hash(script.toString()) + "; style-src " + hash(style.toString()))
                .replace("{{style}}", style)
                .replace("{{script}}", script);
        int data = page.indexOf(DATA);
        return new PageTemplate(page.substring(0, data), page.substring(data + DATA.length()));
    }

    /** Adds a module after those that it imports. What they export shares one scope, so those names must differ. */
    private static void inline(URI module, Set<URI> seen, StringBuilder script) throws IOException {
        if (!seen.add(module)) {
            return;
        }
        Matcher imports = IMPORT.matcher(resource(module.getPath()));
        while (imports.find()) {
            inline(module.resolve(imports.group(1)), seen, script);
        }
        Matcher exports = EXPORT.matcher(imports.replaceAll(""));
        String names = exports.results().map(export -> export.group(2)).collect(Collectors.joining(", ", "{", "}"));
        script.append("const %1$s = (() => {\n%2$sreturn %1$s;\n})();\n".formatted(names, exports.replaceAll("$1")));
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = PageTemplate.class.getResourceAsStream(FOLDER + name)) {
            // Browsers hash the text after changing CRLF, which a checkout on Windows may have, to LF.
            return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    /** Names a script or style in the content security policy, which then lets nothing else run or load. */
    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java runtime has SHA-256", impossible);
        }
    }
}
