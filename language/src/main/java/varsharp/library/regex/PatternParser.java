package varsharp.library.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import varsharp.library.regex.Term.Anchor;

/** Parses a pattern whose groups have been counted. */
final class PatternParser {
    private final PatternText pattern;
    private final Groups groups;
    private final SetParser sets;
    private final GroupParser openings;
    private final Deque<OpenGroup> open = new ArrayDeque<>();
    private boolean afterQuantifier;

    PatternParser(PatternText pattern, Groups groups, CaseFolding folding) {
        this.pattern = pattern;
        this.groups = groups;
        sets = new SetParser(pattern, folding, true);
        openings = new GroupParser(pattern, groups);
    }

    Term parse() {
        open.push(new OpenGroup(pattern.options, body -> new Term.Capture(body, 0, Term.NO_GROUP)));
        for (pattern.skipBlanks(); !pattern.atEnd(); pattern.skipBlanks()) {
            if (pattern.atQuantifier()) {
                throw pattern.fault(
                        afterQuantifier ? PatternFault.NESTED_QUANTIFIER : PatternFault.QUANTIFIER_AFTER_NOTHING,
                        pattern.next());
            }
            afterQuantifier = false;
            Term term = term();
            if (term != null) {
                open.getFirst().add(open.getFirst().awaitsTest() ? term : quantified(term));
            }
        }
        if (open.size() > 1) {
            throw pattern.fault(PatternFault.UNCLOSED_GROUP);
        }
        return open.pop().close(pattern);
    }

    /** Null if the next character completes none. */
    private Term term() {
        boolean multiline = pattern.has(RegexOption.MULTILINE);
        char c = pattern.next();
        return switch (c) {
            case '(' -> {
                OpenGroup group = openings.open(open.getFirst());
                if (group != null) {
                    open.push(group);
                }
                yield null;
            }
            case '|' -> {
                open.getFirst().endBranch();
                yield null;
            }
            case ')' -> close();
            case '[' -> new Term.Single(sets.bracketed());
            case '\\' -> escape();
            case '^' -> multiline ? Anchor.LINE_START : Anchor.START;
            case '$' -> multiline ? Anchor.LINE_END : Anchor.END_OR_LAST_NEWLINE;
            case '.' -> new Term.Single(pattern.has(RegexOption.SINGLELINE) ? CharSet.ANY : CharSet.NOT_NEWLINE);
            default -> new Term.Single(sets.single(c));
        };
    }

    private Term close() {
        if (open.size() == 1) {
            throw pattern.fault(PatternFault.UNOPENED_GROUP);
        }
        OpenGroup group = open.pop();
        pattern.options = group.outerOptions;
        return group.close(pattern);
    }

    private Term quantified(Term term) {
        pattern.skipBlanks();
        afterQuantifier = pattern.atQuantifier();
        if (!afterQuantifier) {
            return term;
        }
        char c = pattern.next();
        int min = c == '{' ? pattern.number() : c == '+' ? 1 : 0;
        int max = c == '?' ? 1 : Term.UNBOUNDED;
        if (c == '{') {
            max = !pattern.take(",") ? min : pattern.atDigit() ? pattern.number() : max;
            pattern.next();
        }
        pattern.skipBlanks();
        boolean lazy = pattern.take("?");
        if (min > max) {
            throw pattern.fault(PatternFault.REVERSED_QUANTIFIER);
        }
        return new Term.Repeat(term, min, max, lazy);
    }

    private Term escape() {
        if (pattern.atEnd()) {
            throw pattern.fault(PatternFault.FINAL_BACKSLASH);
        }
        boolean ascii = pattern.has(RegexOption.ECMA_SCRIPT);
        Anchor anchor = switch (pattern.peek(0)) {
            case 'A' -> Anchor.START;
            case 'z' -> Anchor.END;
            case 'Z' -> Anchor.END_OR_LAST_NEWLINE;
            case 'G' -> Anchor.PREVIOUS_END;
            case 'b' -> ascii ? Anchor.ASCII_BOUNDARY : Anchor.BOUNDARY;
            case 'B' -> ascii ? Anchor.NOT_ASCII_BOUNDARY : Anchor.NOT_BOUNDARY;
            default -> null;
        };
        if (anchor != null) {
            pattern.next();
            return anchor;
        }
        IntPredicate set = sets.escapedClass();
        if (set != null) {
            return new Term.Single(new CharSet(set));
        }
        int start = pattern.at;
        int slot = pattern.atDigit() ? numberedReference() : bracketedReference();
        if (slot != Term.NO_GROUP) {
            return new Term.Reference(slot, pattern.has(RegexOption.IGNORE_CASE), ascii);
        }
        pattern.at = start;
        return new Term.Single(sets.single(pattern.escapedChar()));
    }

    /** A number of several digits that is no group's is an octal escape. */
    private int numberedReference() {
        if (pattern.sees("0")) {
            return Term.NO_GROUP;
        }
        if (pattern.has(RegexOption.ECMA_SCRIPT)) {
            return groups.takeLongestNumber(pattern);
        }
        int number = pattern.number();
        return number <= 9 ? openings.existing(number) : groups.slot(number);
    }

    /** {@code \k<name>} or {@code \k'name'}, of which the k may be left out. */
    private int bracketedReference() {
        boolean marked = pattern.take("k");
        char opening = pattern.remaining() > (marked ? 0 : 1) ? pattern.next() : 0;
        if ((opening != '<' && opening != '\'') || pattern.atEnd()) {
            if (marked) {
                throw pattern.fault(PatternFault.MALFORMED_REFERENCE);
            }
            return Term.NO_GROUP;
        }
        char close = opening == '<' ? '>' : opening;
        if (pattern.atDigit()) {
            int number = pattern.number();
            return pattern.nextIs(close) ? openings.existing(number) : Term.NO_GROUP;
        }
        String name = pattern.word();
        return !name.isEmpty() && pattern.nextIs(close) ? openings.existing(name) : Term.NO_GROUP;
    }
}
