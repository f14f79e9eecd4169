package varsharp.nodes;

/** The exceptions that the interpreter itself throws. */
enum Fault {
    NULL_REFERENCE("System.NullReferenceException"),
    INDEX_OUT_OF_RANGE("System.IndexOutOfRangeException"),
    DIVIDE_BY_ZERO("System.DivideByZeroException"),
    OVERFLOW("System.OverflowException"),
    INVALID_CAST("System.InvalidCastException"),
    ARRAY_TYPE_MISMATCH("System.ArrayTypeMismatchException"),
    OUT_OF_MEMORY("System.OutOfMemoryException"),
    INVALID_OPERATION("System.InvalidOperationException");

    final String typeName;

    Fault(String typeName) {
        this.typeName = typeName;
    }
}
