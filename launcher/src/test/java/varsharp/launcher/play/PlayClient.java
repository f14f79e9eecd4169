package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import varsharp.launcher.JsonValues;

/** Speaks to a test's own server over a bare socket, since Java's HTTP clients will not send a wrong {@code Host}. */
public record PlayClient(URI address) {
    /** An HTTP response. */
    public record Answer(int status, String headers, String body) {
        /** The body's last line, which for a run tells how it ended. */
        JsonValues json() {
            return JsonValues.parse(body.substring(body.lastIndexOf('\n') + 1));
        }
    }

    public Answer get(String path) {
        return send("GET " + address.getPath() + path, "", host());
    }

    /** The fields are names and values by turns. */
    public Answer post(String path, String... fields) {
        StringJoiner form = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            form.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return send("POST " + address.getPath() + path, form.toString(), host());
    }

    public Answer run(String source, String... fields) {
        return submit("run", source, fields);
    }

    Answer submit(String path, String source, String... fields) {
        return post(
                path,
                Stream.concat(Stream.of("name", "Program.cs", "text", source), Stream.of(fields))
                        .toArray(String[]::new));
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    Answer send(String request, String body, String... headers) {
        String head =
                request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\nContent-Length: ";
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
            socket.getOutputStream().write((head + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
            return parse(socket.getInputStream().readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Answer parse(byte[] response) throws IOException {
        String text = new String(response, ISO_8859_1);
        int start = text.indexOf("\r\n\r\n") + 4;
        String headers = text.substring(0, start);
        InputStream bytes = new ByteArrayInputStream(response, start, response.length - start);
        try (InputStream body = headers.contains(": gzip") ? new GZIPInputStream(bytes) : bytes) {
            return new Answer(
                    Integer.parseInt(headers.split(" ", 3)[1]), headers, new String(body.readAllBytes(), UTF_8));
        }
    }
}
