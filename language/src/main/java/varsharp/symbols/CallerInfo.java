package varsharp.symbols;

/** What the compiler passes for an omitted argument in place of the parameter's default. */
public enum CallerInfo {
    NONE,
    MEMBER_NAME,
    LINE_NUMBER,
    FILE_PATH
}
