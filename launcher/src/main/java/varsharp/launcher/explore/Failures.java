package varsharp.launcher.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Status;

/** Groups the failures that a person would call one, so that a report shows each once. */
final class Failures {
    private static final Pattern EXCEPTION_TYPE = Pattern.compile("exception\\. ([^:\\s]+)");
    private static final Pattern LINE = Pattern.compile("\\bline ([0-9]+)");

    private Failures() {}

    /** Each group starts with its plainest member. */
    static List<List<Ending>> distinct(List<Ending> failures) {
        Map<List<Object>, List<Ending>> groups = new LinkedHashMap<>();
        for (Ending failure : failures) {
            groups.computeIfAbsent(keyOf(failure), _ -> new ArrayList<>()).add(failure);
        }
        return List.copyOf(groups.values());
    }

    /** Messages and threads vary from one execution to the next; the exception's type, the lines and the cure do not. */
    private static List<Object> keyOf(Ending failure) {
        if (failure.status() == Status.DEADLOCK) {
            return List.of(failure.status(), failure.cure());
        }
        return List.of(failure.status(), first(EXCEPTION_TYPE, failure.detail()), first(LINE, failure.detail()));
    }

    private static String first(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }
}
