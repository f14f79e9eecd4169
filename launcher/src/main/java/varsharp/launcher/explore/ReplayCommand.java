package varsharp.launcher.explore;

import java.util.List;
import java.util.StringJoiner;

/**
 * Spells the shell command that replays a schedule.
 *
 * @param rest the options, files and program arguments that follow the schedule
 */
record ReplayCommand(List<String> rest) {
    String with(String schedule) {
        StringJoiner command = new StringJoiner(" ", "varsharp run --schedule " + schedule + " ", "");
        rest.forEach(word -> command.add(quoted(word)));
        return command.toString();
    }

    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
