package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Headless Chromium, driven by the few WebDriver commands that the viewer's tests need. */
final class Browser implements AutoCloseable {
    static final String LEFT = "\uE012";
    static final String RIGHT = "\uE014";
    static final String END = "\uE010";
    static final String ENTER = "\uE007";

    private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");

    private final Process driver;
    private final String session;

    Browser(Path driverProgram, Path chromium) throws IOException {
        driver = new ProcessBuilder(driverProgram.toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + port(driver.inputReader(UTF_8)) + "/session";
            // Chromium's sandbox refuses to start as root, which CI containers are.
            String sandbox = System.getProperty("user.name").equals("root") ? ", \"--no-sandbox\"" : "";
            JsonValues started = send("POST", sessions, """
                    {"capabilities": {"alwaysMatch": {"goog:loggingPrefs": {"browser": "SEVERE"}, "goog:chromeOptions": {
                      "binary": %s, "args": ["--headless", "--disable-gpu", "--disable-background-networking",
                      "--disable-component-update", "--disable-dev-shm-usage", "--window-size=1400,900"%s]}}}}
                    """.formatted(quoted(chromium.toString()), sandbox));
            session = sessions + "/" + started.text("sessionId");
        } catch (IOException | RuntimeException | AssertionError failure) {
            driver.destroy();
            throw failure;
        }
    }

    static Optional<Path> findProgram(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Opens a page and waits until the viewer has read its data. */
    void open(Path page, String fragment) {
        post("/url", "{\"url\": \"about:blank\"}");
        post("/url", "{\"url\": " + quoted(page.toUri() + fragment) + "}");
        await("document.body.className !== 'loading'");
    }

    void await(String condition) {
        evaluate("new Promise(done => { const poll = () => (" + condition
                + ") ? done() : setTimeout(poll, 10); poll(); })");
    }

    JsonValues evaluate(String expression) {
        return post("/execute/sync", "{\"args\": [], \"script\": " + quoted("return " + expression) + "}");
    }

    /** The text of each element that a selector matches, with a space between its pieces. */
    List<String> texts(String selector) {
        String words = "const words = e => e.nodeType === 3 ? e.data : [...e.childNodes].map(words).join(' ');";
        return evaluate("(() => { " + words + " return [...document.querySelectorAll(" + quoted(selector)
                        + ")].map(e => words(e).replace(/\\s+/g, ' ').trim()); })()")
                .items()
                .stream()
                .map(item -> (String) item.value())
                .toList();
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    void click(String selector) {
        JsonValues element = post("/element", "{\"using\": \"css selector\", \"value\": " + quoted(selector) + "}");
        post("/element/" + element.text(element.names().getFirst()) + "/click", "{}");
    }

    void press(String... keys) {
        String strokes = Arrays.stream(keys)
                .map(key -> "{\"type\": \"keyDown\", \"value\": %1$s}, {\"type\": \"keyUp\", \"value\": %1$s}"
                        .formatted(quoted(key)))
                .collect(Collectors.joining(", "));
        post("/actions", "{\"actions\": [{\"type\": \"key\", \"id\": \"keys\", \"actions\": [" + strokes + "]}]}");
    }

    /** The errors that pages have logged since the last call: exceptions, and whatever the security policy blocked. */
    List<JsonValues> errors() {
        return post("/se/log", "{\"type\": \"browser\"}").items();
    }

    @Override
    public void close() throws IOException {
        try {
            send("DELETE", session, null);
        } finally {
            driver.destroy();
        }
    }

    private JsonValues post(String command, String body) {
        try {
            return send("POST", session + command, body);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static JsonValues send(String method, String address, String body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        if (body != null) {
            connection.setDoOutput(true);
            try (OutputStream request = connection.getOutputStream()) {
                request.write(body.getBytes(UTF_8));
            }
        }
        boolean succeeded = connection.getResponseCode() == HttpURLConnection.HTTP_OK;
        try (InputStream response = succeeded ? connection.getInputStream() : connection.getErrorStream()) {
            JsonValues value =
                    JsonValues.parse(new String(response.readAllBytes(), UTF_8)).get("value");
            if (!succeeded) {
                throw new AssertionError(value.text("message"));
            }
            return value;
        }
    }

    private static String port(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher started = STARTED.matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver did not start");
    }

    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
