package varsharp.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.api.Options.MemoryModel;
import varsharp.runtime.Program;

/**
 * One execution, as its departures from the standard schedule, which keeps it short however long the run is. Its text
 * is {@code v2-w32-x64-9f3a01c2-4t3-7v1}: the version, the word size (then {@code s} for a search without shortcuts),
 * the memory model if it is a weak one, the program's fingerprint, and each turn. The version must rise with any change
 * to what counts as a step or to the standard schedule.
 */
public record Schedule(int version, Hardware hardware, int fingerprint, boolean takesShortcuts, List<Turn> turns) {
    public static final int VERSION = 2;

    /** What a turn settles, and the letter that stands for it. */
    public enum Choice {
        /** The thread with this id takes the next step. */
        THREAD('t'),
        /** The next step goes this way, of those that a weak memory allows. */
        VARIANT('v'),
        /** No way on from here ends, so the replay stops. */
        ENDLESS('e');

        private final char letter;

        Choice(char letter) {
            this.letter = letter;
        }
    }

    /** A choice that is made after this many steps. */
    public record Turn(long step, Choice choice, int value) {
        private boolean follows(Turn other) {
            return step != other.step ? step > other.step : choice.compareTo(other.choice) > 0;
        }
    }

    static Schedule parse(String text) throws ScheduleException {
        Deque<String> parts = new ArrayDeque<>(List.of(text.strip().split("-", -1)));
        int version = Integer.parseInt(field(text, parts, "v([0-9]{1,6})").group(1));
        if (version < 1 || version > VERSION) {
            throw new ScheduleException(
                    "the schedule has version " + version + ", but this varsharp replays versions 1 to " + VERSION
                            + "; run 'varsharp explore' again for a new one");
        }
        Matcher words = field(text, parts, "w(32|64)(s?)");
        MemoryModel model = MemoryModel.SC;
        if (version > 1 && ("x64".equals(parts.peek()) || "dotnet".equals(parts.peek()))) {
            model = MemoryModel.valueOf(parts.remove().toUpperCase(Locale.ROOT));
        }
        int fingerprint =
                Integer.parseUnsignedInt(field(text, parts, "[0-9a-f]{8}").group(), 16);
        Hardware hardware = new Hardware(Integer.parseInt(words.group(1)), model);
        return new Schedule(version, hardware, fingerprint, words.group(2).isEmpty(), turns(text, parts, version));
    }

    private static List<Turn> turns(String text, Deque<String> parts, int version) throws ScheduleException {
        List<Turn> turns = new ArrayList<>();
        while (!parts.isEmpty()) {
            Matcher form = field(text, parts, "([0-9]{1,18})(" + (version == 1 ? "t" : "[tve]") + ")([0-9]{1,9})");
            Choice choice = Choice.values()["tve".indexOf(form.group(2))];
            Turn turn = new Turn(Long.parseLong(form.group(1)), choice, Integer.parseInt(form.group(3)));
            if (!turns.isEmpty() && !turn.follows(turns.getLast())) {
                throw malformed(text);
            }
            turns.add(turn);
        }
        return turns;
    }

    private static Matcher field(String text, Deque<String> parts, String form) throws ScheduleException {
        Matcher matcher = Pattern.compile(form).matcher(parts.isEmpty() ? "" : parts.remove());
        if (!matcher.matches()) {
            throw malformed(text);
        }
        return matcher;
    }

    private static ScheduleException malformed(String text) {
        return new ScheduleException("'" + text + "' is not a schedule; 'varsharp explore' prints ones such as v"
                + VERSION + "-w32-9f3a01c2-4t3");
    }

    /** Of the file that holds the entry point. Layout and line ends do not count, so a schedule can be mailed. */
    public static int fingerprint(Program program) {
        return fingerprint(program.entryPoint().span().file().text());
    }

    static int fingerprint(String source) {
        int hash = 0;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                hash = hash * 31 + c;
            }
        }
        return hash;
    }

    /** As the command line spells it. */
    static String nameOf(MemoryModel model) {
        return model.name().toLowerCase(Locale.ROOT);
    }

    public String text() {
        StringBuilder text = new StringBuilder("v" + version + "-w" + hardware.wordSize());
        text.append(takesShortcuts ? "-" : "s-").append(hardware.isWeak() ? nameOf(hardware.model()) + "-" : "");
        text.append(HexFormat.of().toHexDigits(fingerprint));
        for (Turn turn : turns) {
            text.append('-').append(turn.step()).append(turn.choice().letter).append(turn.value());
        }
        return text.toString();
    }
}
