package varsharp.library.regex;

/** What can be wrong with a pattern, in the order of {@code RegexParseError} from 1, and in .NET's words. */
public enum PatternFault {
    TOO_MANY_BRANCHES("Too many | in (?()|)."),
    MALFORMED_CONDITION("Illegal conditional (?(...)) expression."),
    UNCLOSED_CONDITION("Conditional alternation is missing a closing parenthesis after the group number %s."),
    UNDEFINED_CONDITION("Conditional alternation refers to an undefined group number %s."),
    NAMED_CONDITION("Alternation conditions do not capture and cannot be named."),
    COMMENT_CONDITION("Alternation conditions cannot be comments."),
    CLASS_IN_RANGE("Cannot include class \\%s in character range."),
    SUBTRACTION_NOT_LAST("A subtraction must be the last element in a character class."),
    REVERSED_RANGE("[x-y] range in reverse order."),
    REVERSED_QUANTIFIER("Illegal {x,y} with x > y."),
    NESTED_QUANTIFIER("Nested quantifier '%s'."),
    QUANTIFIER_AFTER_NOTHING("Quantifier '%s' following nothing."),
    UNOPENED_GROUP("Too many )'s."),
    UNCLOSED_GROUP("Not enough )'s."),
    UNCLOSED_SET("Unterminated [] set."),
    UNCLOSED_COMMENT("Unterminated (?#...) comment."),
    UNDEFINED_NAME("Reference to undefined group name '%s'."),
    UNDEFINED_NUMBER("Reference to undefined group number %s."),
    MALFORMED_REFERENCE("Malformed \\k<...> named back reference."),
    FINAL_BACKSLASH("Illegal \\ at end of pattern."),
    UNKNOWN_ESCAPE("Unrecognized escape sequence \\%s."),
    UNKNOWN_CONTROL("Unrecognized control character."),
    MISSING_CONTROL("Missing control character."),
    BAD_HEX("Insufficient or invalid hexadecimal digits."),
    HUGE_NUMBER("Quantifier and capture group numbers must be less than or equal to Int32.MaxValue."),
    BAD_GROUP_NAME("Invalid group name: Group names must begin with a word character."),
    GROUP_ZERO("Capture number cannot be zero."),
    UNKNOWN_GROUPING("Unrecognized grouping construct."),
    INCOMPLETE_PROPERTY("Incomplete \\p{X} character escape."),
    MALFORMED_PROPERTY("Malformed \\p{X} character escape."),
    UNKNOWN_PROPERTY("Unknown property '%s'.");

    private final String wording;

    PatternFault(String wording) {
        this.wording = wording;
    }

    /** A fault found in a pattern. */
    public static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final PatternFault fault;
        private final int offset;

        Found(PatternFault fault, String pattern, int offset, Object detail) {
            super(
                    "Invalid pattern '" + pattern + "' at offset " + offset + ". "
                            + fault.wording.replace("%s", detail.toString()),
                    null,
                    false,
                    false);
            this.fault = fault;
            this.offset = offset;
        }

        public PatternFault fault() {
            return fault;
        }

        public int offset() {
            return offset;
        }
    }
}
