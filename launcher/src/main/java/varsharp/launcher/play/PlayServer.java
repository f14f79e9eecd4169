package varsharp.launcher.play;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import varsharp.api.InvalidOptionException;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.TerminalText;

/** Listens on loopback, and gives each request that passes the guard to its route. */
final class PlayServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final ExecutorService handlers = Executors.newVirtualThreadPerTaskExecutor();
    private final HttpServer server;
    private final Guard guard;
    private final Routes routes;

    PlayServer(int port, Routes routes) throws IOException {
        // Otherwise a reply's body waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.routes = routes;
        server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral(LOOPBACK), port), 0);
        guard = new Guard(server.getAddress().getPort());
        server.createContext("/", this::handle);
        server.setExecutor(handlers);
        server.start();
    }

    URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + guard.root());
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            send(answer(exchange), exchange);
        }
    }

    private Reply answer(HttpExchange exchange) {
        try {
            String path = guard.admit(exchange);
            return switch (exchange.getRequestMethod()) {
                case "GET" -> Assets.get(path);
                case "POST" -> routes.post(path, Form.parse(Guard.body(exchange)));
                default -> throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "only GET and POST are served");
            };
        } catch (Refusal refusal) {
            return Reply.failure(refusal.status(), refusal.getMessage());
        } catch (CommandException | InvalidOptionException wrong) {
            return Reply.failure(HttpURLConnection.HTTP_BAD_REQUEST, wrong.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return Reply.failure(HttpURLConnection.HTTP_UNAVAILABLE, "varsharp ran out of memory");
        } catch (IOException | RuntimeException | Error fault) {
            return Reply.failure(
                    HttpURLConnection.HTTP_INTERNAL_ERROR,
                    "internal error: " + TerminalText.fit(fault.toString(), 200));
        }
    }

    private static void send(Reply reply, HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.type() + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        // Each page has the rest of its policy in its head.
        headers.set("Content-Security-Policy", "frame-ancestors 'self'");
        if (reply.gzipped()) {
            headers.set("Content-Encoding", "gzip");
        }
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(reply.status(), hasBody ? reply.body().length : -1);
        if (hasBody) {
            exchange.getResponseBody().write(reply.body());
        }
    }

    @Override
    public void close() {
        server.stop(0);
        handlers.shutdownNow();
        handlers.close();
    }
}
