package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** The operators and the references that an expression tree cannot hold. */
public enum TreeProblem implements Problem {
    BASE("CS0831", "a use of 'base'"),
    MULTIDIMENSIONAL_INITIALIZER("CS0838", "the initializer of a multidimensional array"),
    COALESCED_NULL("CS0845", "'??' after a null literal"),
    REF_PARAMETER("CS1951", "a ref, in or out parameter"),
    INDEX_INITIALIZER("CS8074", "an initializer with an index"),
    TUPLE_CONVERSION("CS8144", "a conversion between tuple types"),
    REF_RESULT("CS8153", "a call that returns by reference"),
    THROW("CS8188", "a throw expression"),
    TUPLE_EQUALITY("CS8382", "'==' or '!=' on tuples"),
    REF_STRUCT("CS8640", "a value of a ref struct type"),
    INDEXING_BY_PATTERN("CS8790", "an element access by an Index or a Range"),
    FROM_END("CS8791", "an index from the end"),
    RANGE("CS8792", "a range"),
    WITH("CS8849", "a 'with' expression"),
    COLLECTION("CS9175", "a collection expression");

    private final Entry entry;

    TreeProblem(String code, String construct) {
        entry = new Entry(code, Severity.ERROR, "an expression tree cannot hold " + construct);
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
