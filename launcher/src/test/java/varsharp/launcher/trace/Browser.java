package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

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
import varsharp.launcher.JsonValues;

/** Headless Chromium, driven by the few WebDriver commands that the tests need. */
public final class Browser implements AutoCloseable {
    public static final String LEFT = "\uE012";
    public static final String RIGHT = "\uE014";
    public static final String UP = "\uE013";
    public static final String DOWN = "\uE015";
    public static final String ESCAPE = "\uE00C";
    public static final String END = "\uE010";
    public static final String ENTER = "\uE007";

    private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");

    private final Process driver;
    private final String session;

    private Browser(Path driverProgram, Path chromium) throws IOException {
        driver = new ProcessBuilder(driverProgram.toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + port(driver.inputReader(UTF_8)) + "/session";
            // Chromium's sandbox refuses to start as root, which CI containers are.
            String sandbox = System.getProperty("user.name").equals("root") ? ", \"--no-sandbox\"" : "";
            JsonValues started = send("POST", sessions, """
                    {"capabilities": {"alwaysMatch": {"timeouts": {"script": 180000},
                      "goog:loggingPrefs": {"browser": "SEVERE"}, "goog:chromeOptions": {
                      "binary": %s, "args": ["--headless", "--disable-gpu", "--disable-background-networking",
                      "--disable-component-update", "--disable-dev-shm-usage", "--window-size=1400,900"%s]}}}}
                    """.formatted(quoted(chromium.toString()), sandbox));
            session = sessions + "/" + started.text("sessionId");
        } catch (IOException | RuntimeException | AssertionError failure) {
            driver.destroy();
            throw failure;
        }
    }

    /** Starts with a window of 1366 by 768 pixels. Where Chromium is missing, the caller's tests are skipped. */
    public static Browser start() throws IOException {
        Optional<Path> driver = findProgram("chromedriver");
        Optional<Path> chromium = findProgram("chromium", "chromium-browser", "google-chrome");
        if (driver.isEmpty() || chromium.isEmpty()) {
            String reason = "Skipping browser tests: they need chromium and chromedriver on the PATH.";
            System.err.println(reason);
            abort(reason);
        }
        Browser browser = new Browser(driver.orElseThrow(), chromium.orElseThrow());
        browser.resize(1366, 768);
        return browser;
    }

    private static Optional<Path> findProgram(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Opens a page and waits until the viewer has read its data. */
    public void open(Path page, String fragment) {
        visit(page.toUri() + fragment);
        await("document.body.className !== 'loading'");
    }

    public void visit(String address) {
        post("/url", "{\"url\": \"about:blank\"}");
        post("/url", "{\"url\": " + quoted(address) + "}");
    }

    /** Sets the size of the page itself, without the browser's frame. */
    public void resize(int width, int height) {
        devTools("Emulation.setDeviceMetricsOverride", """
                {"width": %d, "height": %d, "deviceScaleFactor": 1, "mobile": false}""".formatted(width, height));
    }

    /** Sends a command of the DevTools protocol, with its parameters in JSON. */
    public JsonValues devTools(String command, String parameters) {
        return post("/goog/cdp/execute", "{\"cmd\": " + quoted(command) + ", \"params\": " + parameters + "}");
    }

    /** Drags the mouse from the middle of an element. */
    public void drag(String selector, int right, int down) {
        JsonValues element = find(selector);
        String name = element.names().getFirst();
        post("/actions", """
                {"actions": [{"type": "pointer", "id": "mouse", "actions": [
                  {"type": "pointerMove", "origin": {%s: %s}, "x": 0, "y": 0}, {"type": "pointerDown", "button": 0},
                  {"type": "pointerMove", "origin": "pointer", "x": %d, "y": %d}, {"type": "pointerUp", "button": 0}]}]}
                """.formatted(quoted(name), quoted(element.text(name)), right, down));
    }

    private JsonValues find(String selector) {
        return post("/element", "{\"using\": \"css selector\", \"value\": " + quoted(selector) + "}");
    }

    public void await(String condition) {
        evaluate("new Promise(done => { const poll = () => (" + condition
                + ") ? done() : setTimeout(poll, 10); poll(); })");
    }

    public JsonValues evaluate(String expression) {
        return post("/execute/sync", "{\"args\": [], \"script\": " + quoted("return " + expression) + "}");
    }

    /** The text of each element that a selector matches, with a space between its pieces. */
    public List<String> texts(String selector) {
        String words =
                "const words = e => e.nodeType === 3 ? e.data : e.localName === 'title' ? '' : [...e.childNodes].map(words).join(' ');";
        return evaluate("(() => { " + words + " return [...document.querySelectorAll(" + quoted(selector)
                        + ")].map(e => words(e).replace(/\\s+/g, ' ').trim()); })()")
                .items()
                .stream()
                .map(item -> (String) item.value())
                .toList();
    }

    public String text(String selector) {
        return String.join("\n", texts(selector));
    }

    /** Clicks once nothing on the page is gliding. */
    public void click(String selector) {
        evaluate("document.getAnimations().forEach(each => each.effect.getTiming().iterations === 1 && each.finish())");
        JsonValues element = find(selector);
        post("/element/" + element.text(element.names().getFirst()) + "/click", "{}");
    }

    public void press(String... keys) {
        String strokes = Arrays.stream(keys)
                .map(key -> "{\"type\": \"keyDown\", \"value\": %1$s}, {\"type\": \"keyUp\", \"value\": %1$s}"
                        .formatted(quoted(key)))
                .collect(Collectors.joining(", "));
        post("/actions", "{\"actions\": [{\"type\": \"key\", \"id\": \"keys\", \"actions\": [" + strokes + "]}]}");
    }

    /** The errors that pages have logged since the last call: exceptions, and whatever the security policy blocked. */
    public List<JsonValues> errors() {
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

    /** A text as a string of JSON or JavaScript. */
    public static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
