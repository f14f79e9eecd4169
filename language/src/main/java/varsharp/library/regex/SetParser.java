package varsharp.library.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads the parts of a pattern that match one character: {@code [a-z-[aeiou]]}, {@code \d}, {@code \p{Lu}}. */
final class SetParser {
    private final PatternText pattern;
    private final CaseFolding folding;

    /** Off while the groups are being counted, when .NET does not yet look at ranges. */
    private final boolean strict;

    /** What stands between one pair of brackets, less the set that is subtracted from it. */
    private static final class Layer {
        final BitSet characters = new BitSet();
        final List<IntPredicate> classes = new ArrayList<>();
        boolean negated;
    }

    SetParser(PatternText pattern, CaseFolding folding, boolean strict) {
        this.pattern = pattern;
        this.folding = folding;
        this.strict = strict;
    }

    CharSet single(char c) {
        return new CharSet(folded(other -> other == c));
    }

    /** After a backslash; null if what follows is not a class. */
    IntPredicate escapedClass() {
        if ("dDsSwW".indexOf(pattern.peek(0)) >= 0) {
            return CharSet.shorthand(pattern.next(), pattern.has(RegexOption.ECMA_SCRIPT));
        }
        if (pattern.take("p")) {
            return property();
        }
        return pattern.take("P") ? property().negate() : null;
    }

    /** After the opening bracket. */
    CharSet bracketed() {
        List<IntPredicate> layers = new ArrayList<>();
        boolean subtracts;
        do {
            Layer layer = new Layer();
            layer.negated = pattern.take("^");
            subtracts = read(layer, !(layer.negated && pattern.has(RegexOption.ECMA_SCRIPT)));
            IntPredicate characters = folded(layer.characters::get);
            layers.add(c -> layer.negated != (characters.test(c) || inAny(layer.classes, c)));
        } while (subtracts);
        for (int i = 1; i < layers.size(); i++) {
            if (strict && !pattern.atEnd() && !pattern.sees("]")) {
                throw pattern.fault(PatternFault.SUBTRACTION_NOT_LAST);
            }
            read(new Layer(), false);
        }
        // Each layer takes away from the one before, so a member is in an odd number of the first ones.
        return new CharSet(
                c -> layers.stream().takeWhile(layer -> layer.test(c)).count() % 2 == 1);
    }

    /** Up to the closing bracket, or else to the opening one of a subtraction, and then true. */
    private boolean read(Layer layer, boolean atStart) {
        int rangeStart = -1;
        for (boolean first = atStart; !pattern.atEnd(); first = false) {
            char c = pattern.next();
            boolean escaped = c == '\\' && !pattern.atEnd();
            if (c == ']' && !first) {
                return false;
            }
            if (escaped && "dDsSwWpP".indexOf(pattern.peek(0)) >= 0) {
                if (rangeStart >= 0 && strict) {
                    throw pattern.fault(PatternFault.CLASS_IN_RANGE, pattern.next());
                }
                layer.classes.add(escapedClass());
                continue;
            }
            boolean hyphen = escaped && pattern.sees("-");
            c = escaped ? pattern.escapedChar() : c;
            if (rangeStart >= 0) {
                if (c == '[' && !escaped) {
                    layer.characters.set(rangeStart);
                    return true;
                }
                addRange(layer, rangeStart, c);
                rangeStart = -1;
            } else if (!hyphen && pattern.remaining() >= 2 && pattern.peek(1) != ']' && pattern.take("-")) {
                rangeStart = c;
            } else if (c == '-' && !escaped && !first && pattern.take("[")) {
                return true;
            } else {
                layer.characters.set(c);
            }
        }
        throw pattern.fault(PatternFault.UNCLOSED_SET);
    }

    /** A set may be as long as its pattern, so asking it can itself be long work. */
    private boolean inAny(List<IntPredicate> classes, int c) {
        pattern.poll();
        for (IntPredicate set : classes) {
            if (set.test(c)) {
                return true;
            }
        }
        return false;
    }

    private void addRange(Layer layer, int first, char last) {
        if (first <= last) {
            layer.characters.set(first, last + 1);
        } else if (strict) {
            throw pattern.fault(PatternFault.REVERSED_RANGE);
        }
    }

    private IntPredicate property() {
        if (pattern.remaining() < 3) {
            throw pattern.fault(PatternFault.INCOMPLETE_PROPERTY);
        }
        if (!pattern.nextIs('{')) {
            throw pattern.fault(PatternFault.MALFORMED_PROPERTY);
        }
        int start = pattern.at;
        while (pattern.atWord() || pattern.sees("-")) {
            pattern.next();
        }
        String name = pattern.since(start);
        if (!pattern.nextIs('}')) {
            throw pattern.fault(PatternFault.INCOMPLETE_PROPERTY);
        }
        IntPredicate set = CharSet.property(name, pattern.has(RegexOption.IGNORE_CASE));
        if (set == null && strict) {
            throw pattern.fault(PatternFault.UNKNOWN_PROPERTY, name);
        }
        return set == null ? _ -> false : name.startsWith("Is") ? folded(set) : set;
    }

    private IntPredicate folded(IntPredicate set) {
        return pattern.has(RegexOption.IGNORE_CASE) ? folding.widened(set) : set;
    }
}
