package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import varsharp.launcher.common.CommandException;

/**
 * Writes an edited text as its file was written: in the same encoding, with the same byte-order mark, and with the same
 * bytes for each line that is unchanged. New lines end as most of the old ones do.
 */
final class TextFormat {
    private static final String MARK = "\uFEFF";
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final List<Line> lines = new ArrayList<>();
    private final Encoding encoding;
    private final String usualEnd;

    /** A line as the editor shows it and as it is stored, and what ends it; null for the last. */
    private record Line(String shown, String stored, String end) {}

    private record Encoding(Charset charset, String mark) {
        /** A code page that only comments need. Its bytes are kept as Latin-1, and only ASCII is safe to add. */
        static final Encoding UNKNOWN = new Encoding(ISO_8859_1, "");

        byte[] bytesOf(String text) {
            return (mark + text).getBytes(charset);
        }
    }

    /** Takes a file's bytes, what they were decoded to, and the encoding that the user named or null. */
    TextFormat(byte[] bytes, String text, Charset named) {
        encoding = Stream.of(named, UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
                .filter(charset -> charset != null && charset.canEncode())
                .flatMap(charset -> Stream.of(new Encoding(charset, ""), new Encoding(charset, MARK)))
                .filter(candidate -> Arrays.equals(candidate.bytesOf(text), bytes))
                .findFirst()
                .orElse(Encoding.UNKNOWN);
        String stored = encoding == Encoding.UNKNOWN ? new String(bytes, ISO_8859_1) : text;
        String[] shownLines = LINE_END.split(text, -1);
        String[] storedLines = LINE_END.split(stored, -1);
        if (encoding == Encoding.UNKNOWN && (stored.contains("\0") || shownLines.length != storedLines.length)) {
            throw CommandException.usage(
                    "the file has bytes that are wrong for its encoding, and saving would change them");
        }
        List<String> ends =
                LINE_END.matcher(stored).results().map(MatchResult::group).toList();
        for (int i = 0; i < shownLines.length; i++) {
            lines.add(new Line(shownLines[i], storedLines[i], i < ends.size() ? ends.get(i) : null));
        }
        usualEnd = Collections.max(
                List.of("\n", "\r\n", "\r"), Comparator.comparingInt(end -> Collections.frequency(ends, end)));
    }

    static String withPlainLineEnds(String text) {
        return LINE_END.matcher(text).replaceAll("\n");
    }

    /** Throws a {@link CommandException} if the encoding lacks a character. */
    byte[] encode(String edited) {
        Map<String, Deque<Line>> unused = new HashMap<>();
        lines.forEach(line ->
                unused.computeIfAbsent(line.shown(), _ -> new ArrayDeque<>()).add(line));
        StringBuilder stored = new StringBuilder();
        String[] editedLines = LINE_END.split(edited, -1);
        for (int i = 0; i < editedLines.length; i++) {
            Deque<Line> alike = unused.get(editedLines[i]);
            Line line = alike == null || alike.isEmpty() ? fresh(editedLines[i], i + 1) : alike.remove();
            stored.append(line.stored());
            if (i < editedLines.length - 1) {
                String end = line.end() == null ? usualEnd : line.end();
                // An empty line would vanish if its LF came straight after a lone CR.
                stored.append(
                        end.equals("\n") && !stored.isEmpty() && stored.charAt(stored.length() - 1) == '\r'
                                ? "\r"
                                : end);
            }
        }
        return encoding.bytesOf(stored.toString());
    }

    private Line fresh(String text, int number) {
        boolean isKnown = encoding != Encoding.UNKNOWN;
        CharsetEncoder encoder = (isKnown ? encoding.charset() : US_ASCII).newEncoder();
        if (!encoder.canEncode(text)) {
            throw CommandException.usage(
                    isKnown
                            ? "line " + number + " has a character that " + encoding.charset() + " lacks"
                            : "line " + number
                                    + " is not ASCII, and the file's code page is unknown; name it with --encoding");
        }
        return new Line(text, text, null);
    }
}
