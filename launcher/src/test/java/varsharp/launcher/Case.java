package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import varsharp.api.EventKind;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;
import varsharp.launcher.common.ExitStatus;

/**
 * A C# program beside its {@code .expected} file and, if it reads input, its {@code .stdin} file. The expected file's
 * first line is {@code exit N} or {@code throws TYPE}, followed by standard output; or {@code errors}, followed by
 * {@code line:column CODE} rows; or {@code compiles}.
 */
public record Case(Path program) {
    private static final Pattern ERROR =
            Pattern.compile("^\\S.*?\\((\\d+),(\\d+)\\): error (\\w+):", Pattern.MULTILINE);

    /** The programs in a folder and the folders under it, whether or not they have their expected files. */
    public static List<Case> under(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".cs"))
                    .sorted()
                    .map(Case::new)
                    .toList();
        }
    }

    /** Whether the case is meant to be run, not just checked. */
    public boolean runs() {
        return !verdict().equals("errors") && !verdict().equals("compiles");
    }

    /** Checks the program, or runs it with {@code run}, and asserts what is expected. */
    public void verify() {
        verify(program, "run");
    }

    /** Asserts what is expected of a copy of the program, running it with a command and its options. */
    public void verify(Path copy, String... command) {
        if (runs()) {
            List<Object> line = new ArrayList<>(List.of(command));
            line.addAll(versionFlags());
            line.add(copy);
            verifyRun(Cli.runWithInput(read(".stdin"), line.toArray()));
        } else {
            List<Object> line = new ArrayList<>(List.of("check", copy));
            line.addAll(versionFlags());
            verifyCheck(Cli.run(line.toArray()));
        }
    }

    /** Traces the program through the API, and asserts what is expected and what holds of every trace. A folder's {@code notes} file lists all the notes that its programs get. */
    public void verifyTraced() throws IOException, RejectedException, SourceEncodingException {
        Varsharp varsharp = Varsharp.create();
        SourceFile source = varsharp.decode(program.toString(), Files.readAllBytes(program), null);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(new ByteArrayInputStream(read(".stdin").getBytes(UTF_8)), out, err);
        TraceInvariants invariants = new TraceInvariants();
        Outcome outcome = varsharp.trace(
                List.of(source),
                Options.defaults().withLanguageVersion(languageVersion()),
                streams,
                EnumSet.allOf(EventKind.class),
                invariants);
        verifyRun(new Cli.Result(outcome.exitCode(), asPrinted(out.toString()), err + outcome.report()));
        invariants.assertFinished(out.toString());
        Path allowed = program.resolveSibling("notes");
        if (Files.exists(allowed)) {
            String prefix = program.getFileName() + " ";
            assertThat(invariants.notes().stream().map(prefix::concat))
                    .as(
                            "notes; a correct program gets none, and those on deliberate mistakes are listed in %s",
                            allowed)
                    .containsExactlyElementsOf(read(allowed)
                            .lines()
                            .filter(line -> line.startsWith(prefix))
                            .toList());
        }
    }

    /** Half a surrogate pair cannot be encoded. */
    private static String asPrinted(String text) {
        return text.replaceAll("\\p{Cs}", "\uFFFD");
    }

    private void verifyRun(Cli.Result result) {
        String value = verdict().substring(verdict().indexOf(' ') + 1);
        if (verdict().startsWith("throws")) {
            assertThat(result.err()).contains("Unhandled exception. " + value);
            assertThat(result.status()).isEqualTo(ExitStatus.UNHANDLED_EXCEPTION);
        } else {
            assertThat(result.status()).as("exit status; %s", result.err()).isEqualTo(Integer.parseInt(value));
        }
        assertThat(result.out()).isEqualTo(body());
    }

    private void verifyCheck(Cli.Result result) {
        Stream<String> errors = ERROR.matcher(result.out())
                .results()
                .map(error -> error.group(1) + ":" + error.group(2) + " " + error.group(3));
        assertThat(errors.distinct())
                .as("errors; %s", result.err())
                .containsExactlyInAnyOrderElementsOf(body().lines().distinct().toList());
        assertThat(result.status())
                .as("exit status; %s", result.err())
                .isEqualTo(verdict().equals("errors") ? ExitStatus.COMPILE_ERRORS : ExitStatus.SUCCESS);
    }

    private List<String> versionFlags() {
        Integer version = languageVersion();
        return version == null ? List.of() : List.of("--langversion", version.toString());
    }

    /** What the folder's {@code langversion} file says; null if it has none, or names the default. */
    private Integer languageVersion() {
        String text = read(program.resolveSibling("langversion")).strip();
        return text.isEmpty() || text.equals("10") ? null : Integer.valueOf(text);
    }

    private String verdict() {
        assertThat(sibling(".expected"))
                .as("every test program needs an expected file")
                .exists();
        return read(".expected").lines().findFirst().orElseThrow();
    }

    private String body() {
        String expected = read(".expected");
        int lineEnd = expected.indexOf('\n');
        return lineEnd < 0 ? "" : expected.substring(lineEnd + 1);
    }

    private String read(String extension) {
        return read(sibling(extension));
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path sibling(String extension) {
        String name = program.getFileName().toString();
        return program.resolveSibling(name.substring(0, name.lastIndexOf('.')) + extension);
    }

    @Override
    public String toString() {
        return program.getParent().getFileName() + "/" + program.getFileName();
    }
}
