package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** What the lexer and the parser report. */
public enum SyntaxProblem implements Problem {
    LOWERCASE_L_SUFFIX("CS0078", Severity.WARNING, "the suffix 'l' looks like the digit 1; write 'L'"),
    ALIAS_OF_REF("CS9130", "an alias names a type, and 'ref' is no part of a type"),
    MODIFIER_NOT_LOCAL("CS0106", "a local variable or local function cannot be '{0}'"),
    MEMBER_IN_UNCLOSED_BLOCK("CS0106", "'{0}' is not allowed inside a method; a '}' is missing somewhere above"),
    MEMBER_OUTSIDE_TYPE("CS0116", "fields, methods and statements belong inside a type, not directly in a namespace"),
    CONSTANT_WITHOUT_VALUE("CS0145", "the constant '{0}' needs a value"),
    SIZE_IN_INNER_RANK("CS0178", "only the first brackets of a new array can give a size"),
    POINTER_OPERATOR("CS0214", "'{0}' with nothing on its left works on pointers, which only unsafe code has"),
    FOREACH_VARIABLE_EXPECTED("CS0230", "a foreach variable needs both a type and a name, as in 'var item'"),
    SIZE_IN_ARRAY_TYPE("CS0270", "an array type has no size; give the size after 'new'"),
    INDEX_EXPECTED("CS0443", "a value is missing between the brackets"),
    REAL_OUT_OF_RANGE("CS0594", "this number is outside the range of '{0}'"),
    BRACKETS_AFTER_NAME("CS0650", "the brackets of an array go after the type, as in 'int[] {0}'"),
    QUERY_END_EXPECTED("CS0742", "a query must end with 'select' or 'group'"),
    ON_EXPECTED("CS0743", "expected 'on'"),
    EQUALS_EXPECTED("CS0744", "expected 'equals'"),
    BY_EXPECTED("CS0745", "expected 'by'"),
    ARGUMENT_MISSING("CS0839", "an argument is missing before this comma"),
    IDENTIFIER_EXPECTED("CS1001", "expected a name, but found {0}"),
    SEMICOLON_EXPECTED("CS1002", "expected ';'"),
    TOKEN_EXPECTED("CS1003", "expected '{0}'"),
    MISSING_TRY("CS1003", "'{0}' must follow the block of a 'try'"),
    UNKNOWN_ESCAPE("CS1009", "'{0}' is not an escape sequence; write two backslashes to get one"),
    NEWLINE_IN_LITERAL("CS1010", "the closing quote is missing on this line"),
    EMPTY_CHARACTER("CS1011", "a character literal cannot be empty"),
    CHARACTER_TOO_LONG("CS1012", "a character literal holds one character; a string takes double quotes"),
    INVALID_NUMBER("CS1013", "'{0}' is not a valid number"),
    ACCESSOR_EXPECTED("CS1014", "expected 'get', 'set' or 'init'"),
    THIS_OR_BASE_EXPECTED("CS1018", "expected 'this' or 'base'"),
    UNARY_OPERATOR_EXPECTED("CS1019", "expected a unary operator that can be overloaded"),
    BINARY_OPERATOR_EXPECTED("CS1020", "expected a binary operator that can be overloaded"),
    INTEGER_TOO_LARGE("CS1021", "this number is too large for any integer type"),
    END_OF_FILE_EXPECTED("CS1022", "expected a type, a namespace or the end of the file, but found {0}"),

    UNKNOWN_DIRECTIVE("CS1024", "'#{0}' is not a preprocessing directive"),
    DIRECTIVE_END_EXPECTED("CS1025", "only a // comment can follow this directive"),
    CLOSE_PAREN_EXPECTED("CS1026", "expected ')'"),
    ENDIF_EXPECTED("CS1027", "an #if has no #endif"),
    UNEXPECTED_DIRECTIVE("CS1028", "this #{0} matches no earlier directive"),
    ERROR_DIRECTIVE("CS1029", "#error: '{0}'"),
    WARNING_DIRECTIVE("CS1030", Severity.WARNING, "#warning: '{0}'"),
    TYPE_EXPECTED("CS1031", "expected a type, but found {0}"),
    LATE_DEFINE("CS1032", "#{0} must come before all code in the file"),
    UNTERMINATED_COMMENT("CS1035", "this comment has no closing */"),
    ENDREGION_EXPECTED("CS1038", "a #region has no #endregion"),
    UNTERMINATED_STRING("CS1039", "this string has no closing quote"),
    DIRECTIVE_NOT_FIRST("CS1040", "'#' starts a directive, which must be first on its line"),
    EVENT_ACCESSOR_EXPECTED("CS1055", "expected 'add' or 'remove'"),
    UNEXPECTED_CHARACTER("CS1056", "unexpected character {0}"),
    LOOKALIKE_CHARACTER("CS1056", "'{0}' is {1}, as pasted from a web page or a word processor; type {2} instead"),
    UNEXPECTED_IN_HOLE("CS1073", "{0} cannot follow the expression in an interpolated string"),
    NOT_A_STATEMENT("CS1513", "expected a statement or '}', but found {0}"),
    CLOSE_BRACE_EXPECTED("CS1513", "expected '}'"),
    OPEN_BRACE_EXPECTED("CS1514", "expected '{'"),
    IN_EXPECTED("CS1515", "expected 'in'"),
    INVALID_CONDITION("CS1517", "this is not a valid condition for a directive"),
    INVALID_MEMBER_TOKEN("CS1519", "{0} cannot stand here in a type; statements belong inside a method"),
    CATCH_OR_FINALLY_EXPECTED("CS1524", "a 'try' needs a 'catch' or a 'finally'"),
    EXPRESSION_EXPECTED("CS1525", "expected an expression, but found {0}"),
    CREATION_INCOMPLETE("CS1526", "'new' needs (), [] or {} after the type"),
    ARGUMENTS_AFTER_VARIABLE("CS1528", "a variable takes no arguments; write '= new' and the type before them"),
    LATE_USING("CS1529", "a using directive must come before everything else in its file or namespace"),
    OPERAND_COUNT("CS1534", "an operator takes one parameter or two"),
    VOID_PARAMETER("CS1536", "a parameter cannot be 'void'; write () for no parameters"),
    VOID_NOT_ALLOWED("CS1547", "'void' can only be a return type"),
    BRACKETS_AFTER_PARAMETER("CS1552", "the brackets of an array go after the type, as in 'string[] {0}'"),
    MODIFIER_AFTER_TYPE("CS1585", "the modifier '{0}' must come before the type"),
    ARRAY_SIZE_EXPECTED("CS1586", "a new array needs a size or an initializer"),
    SEMICOLON_AFTER_BODY("CS1597", "no ';' follows the closing brace of a member"),
    YIELD_VALUE_EXPECTED("CS1627", "'yield return' needs a value"),
    UNKNOWN_PRAGMA("CS1633", Severity.WARNING, "this #pragma is not known, and is ignored"),
    LONE_AT_SIGN("CS1646", "'@' must be followed by a name or a string"),
    EXPRESSION_MISSING("CS1733", "expected an expression"),
    UNCLOSED_HOLE("CS8076", "this '{' has no closing '}'; write '{{' for the character itself"),
    UNESCAPED_BRACE("CS8086", "write '}}' for the character '}' in an interpolated string"),
    TUPLE_TOO_SHORT("CS8124", "a tuple needs at least two elements"),
    ACCESSOR_BODY_EXPECTED("CS8180", "expected ';', '{' or '=>'"),
    CONDITIONAL_IN_HOLE("CS8361", "put parentheses around this conditional expression, since ':' starts a format"),
    PATTERN_EXPECTED("CS8504", "expected a pattern, but found {0}"),
    SWITCH_NEEDS_PARENTHESES("CS8515", "the value of a switch statement needs parentheses around it"),
    THREE_DOTS("CS8635", "'...' is not C#; it may stand for code that was left out"),
    ELSE_WITHOUT_IF("CS8641", "this 'else' belongs to no 'if'; look for a stray ';' or missing braces before it"),
    LATE_TOP_LEVEL_STATEMENT("CS8803", "top-level statements must come before the file's types and namespaces"),
    SECOND_FILE_NAMESPACE("CS8954", "a file can have only one file-scoped namespace"),
    MIXED_NAMESPACES("CS8955", "a file cannot have both a file-scoped namespace and one with braces"),
    LATE_FILE_NAMESPACE("CS8956", "a file-scoped namespace must come before all other members"),
    UNTERMINATED_RAW_STRING("CS8997", "this raw string has no closing quotes"),
    RAW_QUOTES_TOO_MANY("CS8998", "start this raw string with more quotes than it has in a row inside"),
    RAW_INDENTATION("CS8999", "this line must start with the same white space as the raw string's closing line"),
    RAW_END_NOT_ALONE("CS9000", "the closing quotes of a multi-line raw string need a line of their own"),
    RAW_EMPTY("CS9002", "a multi-line raw string needs a line between its quotes"),
    RAW_CLOSING_BRACES_TOO_MANY(
            "CS9007", "start this raw string with more '$' signs to have this many closing braces in a row"),
    RAW_BRACES_TOO_MANY("CS9006", "start this raw string with more '$' signs to have this many braces in a row"),
    LATE_FILE_DIRECTIVE("CS9297", "a '#:' directive must come before all code in the file");

    private final Entry entry;

    SyntaxProblem(String code, String template) {
        this(code, Severity.ERROR, template);
    }

    SyntaxProblem(String code, Severity severity, String template) {
        entry = new Entry(code, severity, template);
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
