package varsharp.launcher.play;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Keeps out other users of the machine, and other sites that are open in the browser. */
final class Guard {
    static final int MOST_MEGABYTES = 4;

    private static final int TOKEN_BYTES = 16;
    private static final int HTTP_PORT = 80;

    private final String root;
    private final Set<String> hosts;

    Guard(int port) {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
        String suffix = port == HTTP_PORT ? "" : ":" + port;
        hosts = Set.of("127.0.0.1" + suffix, "localhost" + suffix);
    }

    /** The token, as the folder that everything is in. A cookie would also go to every other port. */
    String root() {
        return root;
    }

    /** Gives the request's path under the root, or throws a {@link Refusal}. */
    String admit(HttpExchange exchange) {
        List<String> host = exchange.getRequestHeaders().get("Host");
        // A site whose name has been made to resolve to this machine still sends that name.
        if (host == null || host.size() != 1 || !hosts.contains(host.getFirst())) {
            throw new Refusal(HTTP_FORBIDDEN, "the playground answers only to 127.0.0.1 and localhost");
        }
        List<String> origin = exchange.getRequestHeaders().get("Origin");
        if (origin != null && !origin.equals(List.of("http://" + host.getFirst()))) {
            throw new Refusal(HTTP_FORBIDDEN, "the playground answers only to its own page");
        }
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        String start = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(root.getBytes(UTF_8), start.getBytes(UTF_8))) {
            throw new Refusal(
                    HTTP_FORBIDDEN, "open the whole address that 'varsharp play' printed; it is new at each start");
        }
        return path.substring(root.length());
    }

    static String body(HttpExchange exchange) throws IOException {
        int most = MOST_MEGABYTES << 20;
        byte[] body = exchange.getRequestBody().readNBytes(most + 1);
        if (body.length > most) {
            throw new Refusal(HTTP_ENTITY_TOO_LARGE, "the playground takes at most " + MOST_MEGABYTES + " MB at once");
        }
        return new String(body, UTF_8);
    }
}
