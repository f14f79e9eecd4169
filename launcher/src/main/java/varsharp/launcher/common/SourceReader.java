package varsharp.launcher.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;
import varsharp.api.Varsharp;

/** Reads and decodes one source file. */
final class SourceReader {
    /** Beyond anything that the parser accepts. It keeps an endless input from filling memory. */
    private static final int MAX_MEGABYTES = 128;

    private final Varsharp varsharp;

    SourceReader(Varsharp varsharp) {
        this.varsharp = varsharp;
    }

    /** With a null charset the encoding is detected. */
    SourceFile read(String name, Charset charset, InputStream standardInput) {
        try {
            if (name.equals(SourceFinder.STANDARD_INPUT)) {
                return decode("stdin", standardInput, charset);
            }
            try (InputStream file = Files.newInputStream(Path.of(name))) {
                return decode(name, file, charset);
            }
        } catch (IOException cause) {
            throw CommandException.cannot("read", name, cause);
        }
    }

    private SourceFile decode(String name, InputStream stream, Charset charset) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_MEGABYTES << 20);
        if (bytes.length == MAX_MEGABYTES << 20) {
            throw CommandException.usage("cannot read '" + name + "': it is " + MAX_MEGABYTES + " MB or larger");
        }
        try {
            return varsharp.decode(name, bytes, charset);
        } catch (SourceEncodingException undecodable) {
            throw CommandException.usage(undecodable.getMessage());
        }
    }
}
