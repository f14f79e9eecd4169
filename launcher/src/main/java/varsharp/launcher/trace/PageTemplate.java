package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The viewer as one page, in the two parts that go before and after a run's data. */
record PageTemplate(String beforeData, String afterData) {
    private static final String FOLDER = "/varsharp/launcher/viewer/";
    private static final String DATA = "{{data}}";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./(.+)\";\n");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ");

    static PageTemplate load() throws IOException {
        String script = inline("main.js", new HashSet<>());
        String style = resource("page.css");
        String page = resource("page.html")
                .replace("{{policy}}", "script-src " + hash(script) + "; style-src " + hash(style))
                .replace("{{style}}", style)
                .replace("{{script}}", script);
        int data = page.indexOf(DATA);
        return new PageTemplate(page.substring(0, data), page.substring(data + DATA.length()));
    }

    /** A module after those that it imports. They then share one scope, so their top-level names must differ. */
    private static String inline(String module, Set<String> seen) throws IOException {
        if (!seen.add(module)) {
            return "";
        }
        StringBuilder script = new StringBuilder();
        Matcher imports = IMPORT.matcher(resource(module));
        while (imports.find()) {
            script.append(inline(imports.group(1), seen));
        }
        return script.append(EXPORT.matcher(imports.replaceAll("")).replaceAll(""))
                .toString();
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
