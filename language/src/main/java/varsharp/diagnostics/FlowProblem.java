package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** What flow analysis reports: definite assignment, reachability, cases that cannot match, and unused variables. */
public enum FlowProblem implements Problem {
    UNASSIGNED_LOCAL("CS0165", "'{0}' is read before it is definitely assigned"),
    UNASSIGNED_FIELD("CS0170", "the field '{0}' is read before it is definitely assigned"),
    UNASSIGNED_PROPERTY("CS8079", "the auto-property '{0}' is read before it is definitely assigned"),
    UNASSIGNED_OUT("CS0269", "the out parameter '{0}' is read before it is definitely assigned"),
    UNASSIGNED_THIS("CS0188", "'this' is used before all of its fields are definitely assigned"),
    OUT_AT_EXIT("CS0177", "the out parameter '{0}' is not definitely assigned when '{1}' returns"),
    FIELD_AT_EXIT("CS0171", "the field '{0}' is not definitely assigned when the constructor returns"),
    PROPERTY_AT_EXIT("CS0843", "the auto-property '{0}' is not definitely assigned when the constructor returns"),

    MISSING_RETURN("CS0161", "'{0}' can reach its end without returning a value"),
    LAMBDA_MISSING_RETURN("CS1643", "this function can reach its end without returning a value of type '{0}'"),
    FALLS_THROUGH("CS0163", "the section '{0}' runs on into the next one; end it with break, return or goto"),
    FALLS_OUT("CS8070", "the last section, '{0}', must also end with break, return or goto"),
    CASE_COVERED("CS8120", "this case can never match: earlier cases cover it, or no value fits it"),
    ARM_COVERED("CS8510", "this arm can never match: earlier arms cover it, or no value fits it"),
    NEVER_MATCHES("CS8518", "no value of type '{0}' can match this pattern"),

    REJECTED_BY_NEWEST("VS2001", Severity.INFO, "C# {0} allows this, but {1} does not, with {2}: {3}"),

    NOT_EXHAUSTIVE("CS8509", Severity.WARNING, "some values of '{0}' match no arm, and would make this switch throw"),
    UNREAD_FIELD("CS0414", Severity.WARNING, "the field '{0}' is assigned, but its value is never read"),
    UNREACHABLE("CS0162", Severity.WARNING, "this code can never run"),
    UNUSED_VARIABLE("CS0168", Severity.WARNING, "'{0}' is declared but never used"),
    UNREAD_VARIABLE("CS0219", Severity.WARNING, "'{0}' is assigned, but its value is never read"),
    UNUSED_FUNCTION("CS8321", Severity.WARNING, "the local function '{0}' is never used"),
    UNUSED_FIELD("CS0169", Severity.WARNING, "the field '{0}' is never used"),
    UNWRITTEN_FIELD("CS0649", Severity.WARNING, "the field '{0}' is never assigned, so it keeps its default value{1}");

    private final Entry entry;

    FlowProblem(String code, String template) {
        this(code, Severity.ERROR, template);
    }

    FlowProblem(String code, Severity severity, String template) {
        entry = new Entry(code, severity, template);
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public boolean hasWitness() {
        return compareTo(PROPERTY_AT_EXIT) <= 0;
    }
}
