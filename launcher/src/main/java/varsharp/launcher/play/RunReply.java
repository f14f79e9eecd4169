package varsharp.launcher.play;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import varsharp.api.Check;
import varsharp.api.Diagnostic;
import varsharp.launcher.trace.RunData;

/**
 * The viewer's data, and then one line that tells the playground how the run ended. It is gzipped as it is written,
 * because what it takes of the heap counts against the program's limit.
 */
final class RunReply {
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Writer data;

    RunReply() throws IOException {
        data = new OutputStreamWriter(new QuickGzip(packed), UTF_8);
    }

    static Reply rejected(Check check) throws IOException {
        RunReply reply = new RunReply();
        RunData.writeRejected(reply.data, check);
        return reply.end("rejected", "", check.diagnostics());
    }

    Writer data() {
        return data;
    }

    Reply end(String how, String message) throws IOException {
        return end(how, message, List.of());
    }

    private Reply end(String how, String message, List<Diagnostic> diagnostics) throws IOException {
        Reply.Members ending = json -> {
            json.writeStringField("how", how);
            json.writeStringField("message", message);
            DiagnosticsJson.write(diagnostics, json);
        };
        ending.writeObject(data);
        data.close();
        return new Reply(HTTP_OK, "application/jsonl", packed.toByteArray(), true);
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(ByteArrayOutputStream target) throws IOException {
            super(target, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
