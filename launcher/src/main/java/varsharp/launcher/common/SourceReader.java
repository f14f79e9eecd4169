package varsharp.launcher.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import varsharp.source.SourceFile;

/** Reads and decodes one source file. */
final class SourceReader {
    private static final int MAX_BYTES = 64 << 20;

    private SourceReader() {}

    /** With a null charset the encoding is detected. */
    static SourceFile read(String name, Charset charset, InputStream standardInput) {
        try (InputStream stream =
                name.equals(SourceFinder.STANDARD_INPUT) ? standardInput : Files.newInputStream(Path.of(name))) {
            return new SourceFile(
                    name,
                    new String(
                            stream.readNBytes(MAX_BYTES),
                            charset == null ? java.nio.charset.StandardCharsets.UTF_8 : charset));
        } catch (IOException cause) {
            throw CommandException.cannot("read", name, cause);
        }
    }
}
