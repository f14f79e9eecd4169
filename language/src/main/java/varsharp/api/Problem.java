package varsharp.api;

/** One kind of diagnostic. Each phase lists its kinds in an enum that implements this interface. */
public interface Problem {
    /**
     * One line of a catalogue.
     *
     * @param code Roslyn's, such as {@code CS0165}, or one of ours, such as {@code VS1001}
     * @param template the wording, in which {@code {0}} to {@code {9}} stand for arguments and all other text is literal
     */
    record Entry(String code, Severity severity, String template) {}

    Entry entry();

    /** Whether a diagnostic of this kind is explained by a path through the code. */
    default boolean hasWitness() {
        return false;
    }

    default String code() {
        return entry().code();
    }

    default Severity severity() {
        return entry().severity();
    }

    /** The wording with each argument's {@code toString()} put in. */
    default String format(Object... arguments) {
        String template = entry().template();
        StringBuilder message = new StringBuilder();
        int i = 0;
        while (i < template.length()) {
            int index =
                    template.charAt(i) == '{' && template.startsWith("}", i + 2) ? template.charAt(i + 1) - '0' : -1;
            if (index >= 0 && index < arguments.length) {
                message.append(arguments[index]);
                i += 3;
            } else {
                message.append(template.charAt(i++));
            }
        }
        return message.toString();
    }
}
