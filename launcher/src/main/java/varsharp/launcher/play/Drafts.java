package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import varsharp.launcher.common.CommandException;

/**
 * Unsaved work, in a file for each document. The browser's own storage is not enough: it belongs to one port, and the next
 * server may have another. What a draft says is the page's business.
 */
record Drafts(Path folder) {
    static Path usualFolder() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        return variable("XDG_STATE_HOME")
                .orElse(home.resolve(".local", "state"))
                .resolve("varsharp", "drafts");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    /** Empty if there is none. */
    String read(String key) {
        try {
            return Files.readString(fileOf(key));
        } catch (IOException missing) {
            return "";
        }
    }

    /** An empty draft removes the last. */
    void write(String key, String draft) {
        try {
            if (draft.isEmpty()) {
                Files.deleteIfExists(fileOf(key));
                return;
            }
            // A temporary file is one that only its owner can read.
            Path next = Files.createTempFile(Files.createDirectories(folder), "next-", ".tmp");
            try {
                Files.move(Files.writeString(next, draft), fileOf(key), ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(next);
            }
        } catch (IOException cause) {
            throw CommandException.cannot("keep a draft in", folder, cause);
        }
    }

    private Path fileOf(String key) {
        return folder.resolve(Digest.of(key.getBytes(UTF_8)) + ".json");
    }
}
