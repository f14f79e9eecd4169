package varsharp.fuzzing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts and splices programs. Most changes keep the syntax whole, so that they reach the binder. */
final class Mutator {
    private static final List<Pattern> PIECES = Stream.of(
                    "\\b[A-Za-z_]\\w*",
                    "\\b[A-Z]\\w*(<[\\w, ]+>)?",
                    "\\b(int|long|byte|char|bool|double|decimal|string|object|var|void)\\b(\\[,?]|\\?)?",
                    "\\b(public|private|static|readonly|const|abstract|virtual|override|async|ref|out|in|new) ",
                    "\\b(class|struct|interface|record|enum)\\b",
                    "(?<= )[-+*/%&|^<>=!?]{1,3}(?= )",
                    "\\b(\\d[\\w.]*|null|true|default|this)\\b|\"[^\"\\n]*\"",
                    "\\([^()\\n]*\\)",
                    "(?<=[(,=] ?)[^(){},;\\n]+(\\([^()\\n]*\\))?(?=[),;])",
                    "(?m)^.*[;}]$",
                    "\\{[^{}]*}",
                    "\\S")
            .map(Pattern::compile)
            .toList();

    private final List<String> programs;
    private final Random random;

    Mutator(List<String> programs, long seed) {
        this.programs = programs;
        this.random = new Random(seed);
    }

    static List<String> programsIn(Path folder) throws IOException {
        List<String> programs = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".cs"))
                    .sorted()
                    .toList()) {
                programs.add(Files.readString(file));
            }
        }
        return programs;
    }

    String next() {
        String text = pick(programs);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            text = random.nextInt(20) == 0 ? cutAndSplice(text) : changePiece(text);
        }
        return text;
    }

    private String cutAndSplice(String text) {
        String other = random.nextBoolean() ? pick(programs) : "";
        return text.substring(0, random.nextInt(text.length() + 1))
                + other.substring(random.nextInt(other.length() + 1));
    }

    /** Drops a piece, or replaces or precedes it with one of the same kind from this program or another. */
    private String changePiece(String text) {
        Pattern kind = pick(PIECES);
        List<MatchResult> places = kind.matcher(text).results().toList();
        List<MatchResult> donors = random.nextBoolean()
                ? places
                : kind.matcher(pick(programs)).results().toList();
        if (places.isEmpty() || donors.isEmpty()) {
            return text;
        }
        MatchResult place = pick(places);
        String replacement = switch (random.nextInt(10)) {
            case 0 -> "";
            case 1 -> pick(donors).group() + place.group();
            default -> pick(donors).group();
        };
        return text.substring(0, place.start()) + replacement + text.substring(place.end());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
