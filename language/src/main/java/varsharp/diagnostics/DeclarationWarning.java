package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** Declarations that are valid, but probably do not mean what they seem to. */
public enum DeclarationWarning implements Problem {
    HIDES_INHERITED("CS0108", "'{0}' hides the inherited '{1}', and both exist; write 'new' if that is intended"),
    OBSOLETE("CS0612", "'{0}' is obsolete"),
    OBSOLETE_WITH_ADVICE("CS0618", "'{0}' is obsolete: {1}"),
    PARAMETER_ALSO_IN_BASE(
            "CS9107",
            "'{0}' is kept in this object and also passed to the base class, which may keep a second variable of its own"),
    PARAMETER_UNREAD("CS9113", "the parameter '{0}' is never read"),
    PARAMETER_ALSO_IN_MEMBER(
            "CS9124",
            "'{0}' is kept in this object and also initializes a member: these are two variables, and a change to one does not reach the other"),
    FIELD_KEYWORD_HIDES(
            "CS9258",
            "here 'field' is the property's own variable, not the '{0}' that C# 13 would take it for: write '@field' or 'this.field' for that"),
    HIDES_VIRTUAL("CS0114", "'{0}' hides '{1}' and does not override it; write 'override' or 'new'");

    private final Entry entry;

    DeclarationWarning(String code, String template) {
        entry = new Entry(code, Severity.WARNING, template);
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
