package varsharp.launcher.play;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import varsharp.launcher.common.Json;

/** What a request is answered with. Its text is UTF-8. */
record Reply(int status, String type, byte[] body, boolean gzipped) {
    /** Writes the members of a JSON object. */
    @FunctionalInterface
    interface Members {
        Members NONE = _ -> {};

        void write(JsonGenerator json) throws IOException;

        default void writeObject(Writer target) throws IOException {
            try (JsonGenerator json = Json.compact(target)) {
                json.writeStartObject();
                write(json);
                json.writeEndObject();
            }
        }
    }

    static Reply of(String type, byte[] body) {
        return new Reply(HTTP_OK, type, body, false);
    }

    static Reply json(Members members) throws IOException {
        StringWriter text = new StringWriter();
        members.writeObject(text);
        return of("application/json", text.toString().getBytes(UTF_8));
    }

    static Reply failure(int status, String reason) {
        return new Reply(status, "text/plain", (reason + "\n").getBytes(UTF_8), false);
    }
}
