package varsharp.launcher.common;

/** The names of the versions of C#, as a flag or a project file gives them. */
final class LanguageVersions {
    static final int LATEST = 14;
    static final String CHOICES = "1 to " + LATEST + " or latest";

    private LanguageVersions() {}

    /** The major version; null for a name that is none. */
    static Integer parse(String name) {
        if (name.matches("(?i)latest(Major)?|preview")) {
            return LATEST;
        }
        String number = name.replaceFirst("(?i)^ISO-(?=[12]$)", "").replaceFirst("\\.[0-3]$", "");
        return number.matches("[1-9][0-9]?") && Integer.parseInt(number) <= LATEST ? Integer.valueOf(number) : null;
    }
}
