package varsharp.launcher.common;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns the files and folders of a command line into the program's files, each once and in a fixed order. */
final class SourceFinder {
    static final String STANDARD_INPUT = "-";

    private final List<String> found = new ArrayList<>();
    private final List<Path> projects = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    private SourceFinder() {}

    static List<String> find(List<String> names) {
        return search(names).found;
    }

    /** The project files in the folders among the names. */
    static List<Path> projects(List<String> names) {
        return search(names).projects;
    }

    private static SourceFinder search(List<String> names) {
        SourceFinder finder = new SourceFinder();
        for (String name : names) {
            finder.add(name);
        }
        return finder;
    }

    private void add(String name) {
        Path path = pathOf(name);
        if (name.equals(STANDARD_INPUT) || !Files.isDirectory(path)) {
            addFile(path, name);
        } else if (!addFolder(path)) {
            throw CommandException.usage("there is no .cs file in the folder '" + name + "'");
        }
    }

    private static Path pathOf(String name) {
        if (name.isEmpty()) {
            throw CommandException.usage("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw CommandException.usage("cannot read '" + name + "': this system does not allow that name");
        }
    }

    private void addFile(Path path, String name) {
        if (seen.add(identity(path))) {
            found.add(name);
        }
    }

    /** Returns false for a folder with no C# under it. */
    private boolean addFolder(Path folder) {
        if (!seen.add(identity(folder))) {
            return true;
        }
        boolean any = false;
        for (Path entry : entries(folder)) {
            String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                any |= !name.equals("bin") && !name.equals("obj") && addFolder(entry);
            } else if (name.endsWith(".cs")) {
                addFile(entry, entry.toString());
                any = true;
            } else if (name.endsWith(".csproj")) {
                projects.add(entry);
            }
        }
        return any;
    }

    private static List<Path> entries(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        } catch (IOException cause) {
            throw CommandException.cannot("read", folder, cause);
        }
        Collections.sort(entries);
        return entries;
    }

    /** The same for all names of one file. One that is missing is reported when it is read. */
    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path;
        }
    }
}
