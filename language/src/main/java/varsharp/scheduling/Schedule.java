package varsharp.scheduling;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.runtime.Program;

/**
 * One execution, as its departures from the standard schedule, which keeps it short however long the run is. Its text
 * is {@code v1-w32-9f3a01c2-4t3-7t2}: the version, the word size (then {@code s} for a search without shortcuts),
 * the program's fingerprint, and each turn. The version
 * must rise with any change to what counts as a step or to the standard schedule.
 */
public record Schedule(int wordSize, int fingerprint, boolean takesShortcuts, List<Turn> turns) {
    private static final int VERSION = 1;

    /** After this many steps, the thread with this id takes the next one. */
    public record Turn(long step, int thread) {}

    static Schedule parse(String text) throws ScheduleException {
        String[] parts = text.strip().split("-", -1);
        String version = field(text, parts, 0, "v([0-9]{1,6})").group(1);
        if (Integer.parseInt(version) != VERSION) {
            throw new ScheduleException("the schedule has version " + version + ", but this varsharp replays version "
                    + VERSION + "; run 'varsharp explore' again for a new one");
        }
        Matcher model = field(text, parts, 1, "w(32|64)(s?)");
        int fingerprint =
                Integer.parseUnsignedInt(field(text, parts, 2, "[0-9a-f]{8}").group(), 16);
        List<Turn> turns = new ArrayList<>();
        for (int i = 3; i < parts.length; i++) {
            Matcher turn = field(text, parts, i, "([0-9]{1,18})t([0-9]{1,9})");
            long step = Long.parseLong(turn.group(1));
            if (!turns.isEmpty() && step <= turns.getLast().step()) {
                throw malformed(text);
            }
            turns.add(new Turn(step, Integer.parseInt(turn.group(2))));
        }
        return new Schedule(
                Integer.parseInt(model.group(1)), fingerprint, model.group(2).isEmpty(), turns);
    }

    private static Matcher field(String text, String[] parts, int index, String form) throws ScheduleException {
        Matcher matcher = Pattern.compile(form).matcher(index < parts.length ? parts[index] : "");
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
        String source = program.entryPoint().span().file().text();
        int hash = 0;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                hash = hash * 31 + c;
            }
        }
        return hash;
    }

    public String text() {
        StringBuilder text = new StringBuilder("v" + VERSION + "-w" + wordSize + (takesShortcuts ? "-" : "s-"));
        text.append(HexFormat.of().toHexDigits(fingerprint));
        for (Turn turn : turns) {
            text.append('-').append(turn.step()).append('t').append(turn.thread());
        }
        return text.toString();
    }
}
