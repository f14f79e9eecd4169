package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** What ref safety reports: a reference, or a ref struct, that could outlive what it refers to. Each has a witness. */
public enum EscapeProblem implements Problem {
    REF_STRUCT_SUSPENDED("CS4007", "{0} is a ref struct, so it cannot be kept across an 'await' or a 'yield return'"),
    REF_STRUCT_IN_ITERATOR("CS4013", "{0} is a ref struct, so an iterator cannot keep it while it is suspended"),
    TEMPORARY_RETURNED("CS8156", "this is a temporary value, so a reference to it cannot leave the call"),
    REF_LOCAL_RETURNED("CS8157", "'{0}' may name a variable that ends with the call, so it cannot leave by reference"),
    REF_LOCAL_FIELD_RETURNED(
            "CS8158", "'{0}' may name a variable that ends with the call, so its fields cannot leave by reference"),
    PARAMETER_RETURNED(
            "CS8166", "'{0}' is a value parameter, which ends with the call, so it cannot leave by reference"),
    PARAMETER_FIELD_RETURNED(
            "CS8167", "'{0}' is a value parameter, which ends with the call, so its fields cannot leave by reference"),
    LOCAL_RETURNED("CS8168", "'{0}' is a local, which ends with the call, so it cannot leave by reference"),
    LOCAL_FIELD_RETURNED(
            "CS8169", "'{0}' is a local, which ends with the call, so its fields cannot leave by reference"),
    CAPTURED_RETURNED("CS8166", "'{0}' is a primary constructor's parameter, so it cannot leave by reference"),
    CAPTURED_FIELD_RETURNED(
            "CS8167", "'{0}' is a primary constructor's parameter, so its fields cannot leave by reference"),
    THIS_RETURNED("CS8170", "a struct's member cannot let 'this' or its fields leave by reference"),
    RESULT_ESCAPES(
            "CS8347",
            "the result of '{0}' cannot be used here: it may refer to the argument for '{1}', which may end sooner"),
    RESULT_FIELD_ESCAPES(
            "CS8348",
            "a field of the result of '{0}' cannot be used here: it may be part of the argument for '{1}', which may end sooner"),
    TEMPORARY_ESCAPES("CS8349", "this is a temporary value, so a reference to it cannot leave its block"),
    ARGUMENTS_MIX("CS8350", "'{0}' could store its argument '{1}' in a variable that outlives it"),
    ARMS_DIFFER("CS8351", "the two variables of a ref conditional must be allowed to escape equally far"),
    VARIABLE_ESCAPES("CS8352", "'{0}' cannot be used here: it may refer to variables that end sooner"),
    STACKALLOC_ESCAPES("CS8353", "memory from 'stackalloc' ends with the call, so it cannot be used here"),
    ALIAS_OUTLIVES("CS8374", "'{0}' cannot be made to name '{1}', which may not live as long"),
    SCOPED_RETURNED("CS9075", "'{0}' is scoped to the call, so it cannot leave by reference"),
    SCOPED_FIELD_RETURNED("CS9076", "'{0}' is scoped to the call, so its fields cannot leave by reference"),
    RETURN_ONLY_STORED("CS9077", "a reference to '{0}' can leave only in the result, not through a ref parameter"),
    RETURN_ONLY_FIELD_STORED(
            "CS9078", "a reference to a field of '{0}' can leave only in the result, not through a ref parameter"),
    RETURN_ONLY_ALIASED("CS9079", "'{0}' cannot be made to name '{1}', which can leave only in the result"),
    ALIAS_WIDENS("CS9096", "'{0}' cannot be made to name '{1}', which could then be given something too short-lived"),
    COLLECTION_ESCAPES("CS9203", "these items may lie on the stack, so their span cannot leave its block"),
    REF_LOCAL_SUSPENDED("CS9217", "{0} is a ref local, so it cannot be kept across an 'await' or a 'yield return'");

    private final Entry entry;

    EscapeProblem(String code, String template) {
        entry = new Entry(code, Severity.ERROR, template);
    }

    @Override
    public boolean hasWitness() {
        return true;
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
