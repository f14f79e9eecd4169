package varsharp.launcher.packaging;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.graalvm.polyglot.Engine;

/**
 * Lays out the folder that users run, as a step of {@code mvn package}: launch scripts, jars, notices and a Java runtime.
 */
public final class ImageBuilder {
    /**
     * Without the JDK's empty {@code jdk.graal.compiler}, which would hide the real one on the module path, and without
     * {@code jdk.jfr}, with which Truffle spends a fifth of a second registering events at each start.
     */
    private static final String RUNTIME_MODULES = "java.base,java.logging,java.management,java.sql,jdk.charsets,"
            + "jdk.httpserver,jdk.management,jdk.unsupported,jdk.internal.vm.ci";

    private static final Pattern NOTICE = Pattern.compile("(?:.*/)?([\\w-]*(?:LICENSE|NOTICE)(?:\\.txt|\\.md)?)");

    private final Path templates;
    private final Path image;
    private final Path lib;

    private ImageBuilder(Path templates, Path image) {
        this.templates = templates;
        this.image = image;
        this.lib = image.resolve("lib");
    }

    /** Takes the folder of templates, the image's folder and the launcher's jar. Other jars are on the class path. */
    public static void main(String[] arguments) throws IOException {
        ImageBuilder builder = new ImageBuilder(Path.of(arguments[0]), Path.of(arguments[1]));
        builder.clear();
        builder.copyTemplates();
        builder.copyJars(Path.of(arguments[2]));
        builder.copyNativeLibraries();
        builder.linkRuntime();
    }

    private void clear() throws IOException {
        Files.createDirectories(image);
        try (Stream<Path> old = Files.walk(image)) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void copyTemplates() throws IOException {
        try (Stream<Path> files = Files.walk(templates)) {
            for (Path file : files.toList()) {
                Files.copy(file, image.resolve(templates.relativize(file)));
            }
        }
        Files.createDirectory(lib.resolve("modules"));
        if (!image.resolve("bin/varsharp").toFile().setExecutable(true, false)) {
            throw new IOException("cannot make the launch script executable");
        }
    }

    private void copyJars(Path launcher) throws IOException {
        Files.copy(launcher, lib.resolve("varsharp-launcher.jar"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (Files.isRegularFile(jar)) {
                boolean isModule = entry.contains(Path.of("org", "graalvm") + File.separator);
                String withoutVersion = jar.getFileName().toString().replaceFirst("-\\d.*", ".jar");
                Path copy = (isModule ? lib.resolve("modules") : lib).resolve(withoutVersion);
                if (withoutVersion.equals("compiler.jar")) {
                    copyCompressed(jar, copy);
                } else {
                    Files.copy(jar, copy);
                }
                copyNotices(jar, image.resolve("licenses").resolve(withoutVersion.replace(".jar", "")));
            }
        }
    }

    /** Graal reads some of its own class files a byte at a time, which from a stored entry is two system calls each. */
    private static void copyCompressed(Path jar, Path copy) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                ZipEntry compressed = new ZipEntry(entry.getName());
                compressed.setTime(entry.getTime());
                out.putNextEntry(compressed);
                try (InputStream bytes = zip.getInputStream(entry)) {
                    bytes.transferTo(out);
                }
            }
        }
    }

    private static void copyNotices(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Matcher notice = NOTICE.matcher(entry.getName());
                if (notice.matches()) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(
                                text,
                                Files.createDirectories(folder).resolve(notice.group(1)),
                                StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    /** Truffle would otherwise unpack them into the user's home folder, and lose the JIT if it could not. */
    private void copyNativeLibraries() throws IOException {
        Engine.copyResources(lib.resolve("native"));
    }

    private void linkRuntime() throws IOException {
        String[] arguments = {
            "--add-modules", RUNTIME_MODULES, "--no-header-files", "--no-man-pages", "--output", image + "/runtime"
        };
        if (ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IOException("jlink could not make the Java runtime");
        }
    }
}
