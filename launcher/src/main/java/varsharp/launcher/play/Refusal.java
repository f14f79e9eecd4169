package varsharp.launcher.play;

import java.net.HttpURLConnection;

/** Ends a request with an HTTP status, and a reason that the page shows. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String reason) {
        super(reason);
        this.status = status;
    }

    static Refusal notFound() {
        return new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "the playground has nothing of that name");
    }

    static Refusal badRequest(String reason) {
        return new Refusal(HttpURLConnection.HTTP_BAD_REQUEST, reason);
    }

    int status() {
        return status;
    }
}
