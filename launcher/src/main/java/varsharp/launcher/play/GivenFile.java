package varsharp.launcher.play;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import varsharp.api.SourceEncodingException;
import varsharp.api.Varsharp;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.OutputFile;

/** A file from the command line. Its version is a digest of its bytes, since a change need not show in its time or size. */
final class GivenFile {
    /** URL-encoding can triple a text, which must still fit in a request. */
    private static final int MOST_BYTES = 1 << 20;

    private final String name;
    private final Path path;
    private final Charset charset;
    private final Varsharp varsharp;

    /** A version with its text, or else the reason why the file cannot be read. */
    record State(String version, String text, String problem) {
        void write(JsonGenerator json) throws IOException {
            json.writeStringField("version", version);
            json.writeStringField("text", text);
            json.writeStringField("problem", problem);
        }
    }

    private GivenFile(String name, Charset charset, Varsharp varsharp) {
        this.name = name;
        this.path = Path.of(name).toAbsolutePath();
        this.charset = charset;
        this.varsharp = varsharp;
    }

    /** With a null charset the encoding is detected. Throws a {@link CommandException} if the file cannot be read. */
    static GivenFile open(String name, Charset charset, Varsharp varsharp) {
        if (name.equals("-")) {
            throw CommandException.usage("play needs a file that it can follow and save, not standard input");
        }
        GivenFile file = new GivenFile(name, charset, varsharp);
        String problem = file.look().problem();
        if (problem != null) {
            throw CommandException.usage(problem);
        }
        return file;
    }

    String name() {
        return name;
    }

    /** The same from one start to the next, whatever the working folder. */
    String key() {
        return path.normalize().toString();
    }

    State look() {
        try {
            return stateOf(read());
        } catch (CommandException unreadable) {
            return new State("", "", unreadable.getMessage());
        }
    }

    /** Replaces the file, provided that it is still in the version that the text was edited from. */
    synchronized State save(String text, String version) {
        byte[] old = readExpecting(version);
        if (!Files.isWritable(path)) {
            throw CommandException.usage("cannot write '" + name + "': it is read-only");
        }
        byte[] bytes = new TextFormat(old, decode(old), charset).encode(text);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge("write");
        }
        State saved = stateOf(bytes);
        try (OutputFile file = OutputFile.replacing(path)) {
            file.write(bytes, 0, bytes.length);
            // Another editor may have saved meanwhile.
            readExpecting(version);
            file.commit();
        }
        return saved;
    }

    private byte[] readExpecting(String version) {
        byte[] bytes = read();
        if (!Digest.of(bytes).equals(version)) {
            throw new Refusal(HttpURLConnection.HTTP_CONFLICT, "'" + name + "' has been changed elsewhere");
        }
        return bytes;
    }

    private State stateOf(byte[] bytes) {
        return new State(Digest.of(bytes), TextFormat.withPlainLineEnds(decode(bytes)), null);
    }

    private byte[] read() {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw CommandException.usage("cannot read '" + name + "': it is not an ordinary file");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw tooLarge("read");
            }
            return bytes;
        } catch (IOException cause) {
            throw CommandException.cannot("read", name, cause);
        }
    }

    private CommandException tooLarge(String verb) {
        return CommandException.usage("cannot " + verb + " '" + name + "': the playground takes files of up to 1 MB");
    }

    private String decode(byte[] bytes) {
        try {
            return varsharp.decode(name, bytes, charset).text();
        } catch (SourceEncodingException undecodable) {
            throw CommandException.usage(undecodable.getMessage());
        }
    }
}
