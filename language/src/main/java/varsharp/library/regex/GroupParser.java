package varsharp.library.regex;

import java.util.function.UnaryOperator;

/** Reads what follows an opening parenthesis, up to the group's body. */
final class GroupParser {
    private final PatternText pattern;
    private final Groups groups;
    private int nextNumber = 1;

    /** Set by a condition, whose parentheses do not capture. As in .NET, only plain parentheses use it up. */
    private boolean conditionPending;

    GroupParser(PatternText pattern, Groups groups) {
        this.pattern = pattern;
        this.groups = groups;
    }

    /** Null after {@code (?i)} and its like, which only change the options. */
    OpenGroup open(OpenGroup parent) {
        int options = pattern.options;
        if (pattern.sees("?)") || !pattern.take("?")) {
            boolean captures = !conditionPending && !pattern.has(RegexOption.EXPLICIT_CAPTURE);
            conditionPending = false;
            int slot = captures ? groups.slot(nextNumber++) : Term.NO_GROUP;
            return new OpenGroup(options, body -> captures ? new Term.Capture(body, slot, Term.NO_GROUP) : body);
        }
        if (pattern.take("(")) {
            return OpenGroup.conditional(options, condition());
        }
        UnaryOperator<Term> wrapper = wrapper();
        if (wrapper != null) {
            return new OpenGroup(options, wrapper);
        }
        if (!parent.testsExpression()) {
            pattern.readOptions();
        }
        if (pattern.take(")")) {
            return null;
        }
        require(pattern.nextIs(':'));
        return new OpenGroup(options, body -> body);
    }

    private UnaryOperator<Term> wrapper() {
        boolean behind = pattern.sees("<=") || pattern.sees("<!");
        pattern.at += behind ? 1 : 0;
        if (pattern.sees("=") || pattern.sees("!")) {
            boolean negated = pattern.next() == '!';
            return body -> new Term.Look(body, behind, negated);
        }
        if (pattern.take(">")) {
            return Term.Atomic::new;
        }
        return pattern.take("<") ? named('>') : pattern.take("'") ? named('\'') : null;
    }

    private UnaryOperator<Term> named(char close) {
        require(!pattern.atEnd() && !pattern.take("=") && !pattern.take("!"));
        int slot = pattern.sees("-") ? Term.NO_GROUP : captured(close);
        int popped = pattern.remaining() > 1 && pattern.take("-") ? popped(close) : Term.NO_GROUP;
        require((slot != Term.NO_GROUP || popped != Term.NO_GROUP) && pattern.nextIs(close));
        return body -> new Term.Capture(body, slot, popped);
    }

    private int captured(char close) {
        requireName(pattern.atWord());
        int slot = pattern.atDigit() ? groups.slot(pattern.number()) : groups.slot(pattern.word());
        requireName(pattern.atEnd() || pattern.peek(0) == close || pattern.sees("-"));
        if (slot == 0) {
            throw pattern.fault(PatternFault.GROUP_ZERO);
        }
        return slot;
    }

    private int popped(char close) {
        requireName(pattern.atWord());
        int slot = pattern.atDigit() ? existing(pattern.number()) : existing(pattern.word());
        requireName(pattern.atEnd() || pattern.peek(0) == close);
        return slot;
    }

    int existing(int number) {
        if (groups.slot(number) < 0) {
            throw pattern.fault(PatternFault.UNDEFINED_NUMBER, number);
        }
        return groups.slot(number);
    }

    int existing(String name) {
        if (groups.slot(name) < 0) {
            throw pattern.fault(PatternFault.UNDEFINED_NAME, name);
        }
        return groups.slot(name);
    }

    /** Null if the condition is an expression, which is then read again as a group. */
    private Term condition() {
        int start = pattern.at - 1;
        if (pattern.atDigit()) {
            int number = pattern.number();
            if (!pattern.nextIs(')')) {
                throw pattern.fault(PatternFault.UNCLOSED_CONDITION, number);
            }
            if (groups.slot(number) < 0) {
                throw pattern.fault(PatternFault.UNDEFINED_CONDITION, number);
            }
            return new Term.Matched(groups.slot(number));
        }
        int slot = groups.slot(pattern.word());
        if (slot >= 0 && pattern.take(")")) {
            return new Term.Matched(slot);
        }
        pattern.at = start;
        conditionPending = true;
        if (pattern.sees("(?#")) {
            throw pattern.fault(PatternFault.COMMENT_CONDITION);
        }
        if (pattern.sees("(?'")
                || (pattern.sees("(?<") && pattern.remaining() > 3 && "=!".indexOf(pattern.peek(3)) < 0)) {
            throw pattern.fault(PatternFault.NAMED_CONDITION);
        }
        return null;
    }

    private void requireName(boolean valid) {
        if (!valid) {
            throw pattern.fault(PatternFault.BAD_GROUP_NAME);
        }
    }

    private void require(boolean valid) {
        if (!valid) {
            throw pattern.fault(PatternFault.UNKNOWN_GROUPING);
        }
    }
}
