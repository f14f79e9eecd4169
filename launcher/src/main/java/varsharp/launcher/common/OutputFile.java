package varsharp.launcher.common;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;

/**
 * A file that appears whole or not at all. Bytes go to a draft beside it, which {@link #commit()} moves into place;
 * closing without a commit leaves an existing file as it was. Every failure is a {@link CommandException}.
 */
public final class OutputFile extends OutputStream {
    private final Path name;
    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    private OutputFile(Path name, Path target, Path draft, OutputStream stream) {
        this.name = name;
        this.target = target;
        this.draft = draft;
        this.stream = new BufferedOutputStream(stream, 1 << 16);
    }

    public static OutputFile create(Path path) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".cs")) {
            throw CommandException.usage("will not write to '" + path + "': a .cs file is source, not output");
        }
        return replacing(path);
    }

    /** Like {@link #create}, but the file may be source. */
    public static OutputFile replacing(Path path) {
        if (Files.isDirectory(path)) {
            throw CommandException.usage("cannot write '" + path + "': it is a folder");
        }
        try {
            boolean exists = Files.exists(path);
            if (exists && (!Files.isRegularFile(path) || path.startsWith("/dev"))) {
                // A device or a pipe cannot be replaced, and has no contents to lose.
                return new OutputFile(path, path, null, Files.newOutputStream(path, APPEND));
            }
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling(".varsharp-" + Long.toHexString(System.nanoTime()) + ".tmp");
            OutputStream stream = Files.newOutputStream(draft, CREATE_NEW);
            draft.toFile().deleteOnExit();
            return new OutputFile(path, target, draft, stream);
        } catch (IOException cause) {
            throw CommandException.cannot("write", path, cause);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException cause) {
            throw CommandException.cannot("write", name, cause);
        }
    }

    /** Puts what was written in place. Flush any writer over this stream first, and do not close it. */
    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                keepPermissions();
                Files.move(draft, target, ATOMIC_MOVE);
            }
        } catch (IOException cause) {
            throw CommandException.cannot("write", name, cause);
        }
    }

    private void keepPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
    }

    @Override
    public void close() {
        try {
            try {
                stream.close();
            } finally {
                if (draft != null) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException cause) {
            throw CommandException.cannot("write", name, cause);
        }
    }
}
