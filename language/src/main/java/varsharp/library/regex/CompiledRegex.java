package varsharp.library.regex;

import java.util.List;
import java.util.function.Consumer;
import varsharp.library.culture.Casing;
import varsharp.numbers.Allowance;

/** A regular expression, ready to match. Threads may share it. */
public final class CompiledRegex {
    private final int options;
    private final int direction;
    private final CaseFolding folding;
    private final Groups groups;
    private final List<MatchStep> steps;
    private final int registers;

    /** Throws {@link PatternFault.Found}. The culture decides only the case of the letter i. */
    public CompiledRegex(String pattern, int options, String culture, Allowance allowance) {
        this.options = options;
        direction = (options & RegexOption.RIGHT_TO_LEFT) == 0 ? 1 : -1;
        folding =
                new CaseFolding((options & RegexOption.CULTURE_INVARIANT) == 0 ? Casing.of(culture) : Casing.INVARIANT);
        groups = Groups.of(new PatternText(pattern, options, allowance), folding);
        Term term = new PatternParser(new PatternText(pattern, options, allowance), groups, folding).parse();
        StepLayout layout = new StepLayout(term, direction, MatchState.ownRegisters(groups.count()), allowance);
        steps = layout.steps();
        registers = layout.registers();
    }

    public Groups groups() {
        return groups;
    }

    /** The first match from the subject's origin, or null. After an empty match, the search starts one further on. */
    public RegexMatch search(Subject subject, boolean afterEmpty, Allowance allowance) {
        MatchState state = new MatchState(groups.count(), registers, allowance);
        Backtracker backtracker = new Backtracker(steps, folding, subject, state, allowance);
        int first = subject.origin() + (afterEmpty ? direction : 0);
        for (int at = first; at >= subject.start() && at <= subject.end(); at += direction) {
            if (backtracker.matchesAt(at)) {
                return state.result();
            }
        }
        return null;
    }

    /** Gives what a replacement such as {@code $1-${name}} stands for. Throws {@link PatternFault.Found}. */
    public void substitute(
            String replacement, RegexMatch match, String input, Allowance allowance, Consumer<String> parts) {
        new Substitution(new PatternText(replacement, options, allowance), groups, match, input).forEachPart(parts);
    }

    /** Replaces each escape by its character. Throws {@link PatternFault.Found}. */
    public static String unescape(String text, Allowance allowance) {
        PatternText pattern = new PatternText(text, 0, allowance);
        StringBuilder plain = new StringBuilder();
        while (!pattern.atEnd()) {
            char c = pattern.next();
            if (c != '\\' || !pattern.atEnd()) {
                plain.append(c == '\\' ? pattern.escapedChar() : c);
            }
        }
        return plain.toString();
    }
}
