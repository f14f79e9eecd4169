package varsharp.library;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A .NET regular expression as a Java one.
 *
 * @param groupNames by .NET's group number; a group without a name is called by its number
 * @param groupNumbers .NET's number for each Java group, where several may share one
 */
record CompiledRegex(Pattern pattern, List<String> groupNames, List<Integer> groupNumbers) {
    /** The start and end of each group in the first match from {@code start}, -1 if it took no part; empty if none. */
    int[] search(String input, int start) {
        Matcher matcher = pattern.matcher(new StoppableText(input));
        if (!matcher.find(start)) {
            return new int[0];
        }
        int[] bounds = new int[groupNames.size() * 2];
        Arrays.fill(bounds, -1);
        for (int group = 0; group < groupNumbers.size(); group++) {
            if (matcher.start(group) >= 0) {
                bounds[groupNumbers.get(group) * 2] = matcher.start(group);
                bounds[groupNumbers.get(group) * 2 + 1] = matcher.end(group);
            }
        }
        return bounds;
    }
}
