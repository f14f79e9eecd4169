package varsharp.syntax;

/** The kinds of token. Contextual keywords are identifiers, and the parser joins {@code >>} from two tokens. */
enum TokenKind {
    END_OF_FILE,
    /** Its value is the name. */
    IDENTIFIER,
    /** Its value is an {@link Expr.Literal}. */
    LITERAL,
    /** Its value is a {@link PredefinedType}. */
    TYPE_KEYWORD,
    /** A reserved word that is only ever a modifier. Its value is a {@link Modifier}. */
    MODIFIER,
    /** Such as {@code +=}. Its value is a {@link BinaryOperator}. */
    COMPOUND_ASSIGNMENT,
    STRING_START,
    /** Text between the holes of an interpolated string. Its value is the decoded text. */
    STRING_TEXT,
    HOLE_START,
    /** The closing brace of a hole. Its value is the format, or null. */
    HOLE_END,
    STRING_END,
    AS("as"),
    BASE("base"),
    BREAK("break"),
    CASE("case"),
    CATCH("catch"),
    CHECKED("checked"),
    CLASS("class"),
    CONTINUE("continue"),
    DEFAULT("default"),
    DELEGATE("delegate"),
    DO("do"),
    ELSE("else"),
    ENUM("enum"),
    EVENT("event"),
    EXPLICIT("explicit"),
    FINALLY("finally"),
    FIXED("fixed"),
    FOR("for"),
    FOREACH("foreach"),
    GOTO("goto"),
    IF("if"),
    IMPLICIT("implicit"),
    IN("in"),
    INTERFACE("interface"),
    IS("is"),
    LOCK("lock"),
    NAMESPACE("namespace"),
    NEW("new"),
    OPERATOR("operator"),
    OUT("out"),
    REF("ref"),
    RETURN("return"),
    SIZEOF("sizeof"),
    STACKALLOC("stackalloc"),
    STRUCT("struct"),
    SWITCH("switch"),
    THIS("this"),
    THROW("throw"),
    TRY("try"),
    TYPEOF("typeof"),
    UNCHECKED("unchecked"),
    USING("using"),
    WHILE("while"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    DOT("."),
    DOT_DOT(".."),
    COMMA(","),
    COLON(":"),
    COLON_COLON("::"),
    SEMICOLON(";"),
    QUESTION("?"),
    EQUALS("="),
    ARROW("=>"),
    POINTER_ARROW("->"),
    BANG("!"),
    TILDE("~"),
    PLUS_PLUS("++"),
    MINUS_MINUS("--"),
    STAR(BinaryOperator.MULTIPLY),
    SLASH(BinaryOperator.DIVIDE),
    PERCENT(BinaryOperator.REMAINDER),
    PLUS(BinaryOperator.ADD),
    MINUS(BinaryOperator.SUBTRACT),
    LESS_LESS(BinaryOperator.SHIFT_LEFT),
    LESS(BinaryOperator.LESS),
    GREATER(BinaryOperator.GREATER),
    LESS_EQUALS(BinaryOperator.LESS_OR_EQUAL),
    GREATER_EQUALS(BinaryOperator.GREATER_OR_EQUAL),
    EQUALS_EQUALS(BinaryOperator.EQUAL),
    BANG_EQUALS(BinaryOperator.NOT_EQUAL),
    AMPERSAND(BinaryOperator.AND),
    CARET(BinaryOperator.XOR),
    BAR(BinaryOperator.OR),
    AMPERSAND_AMPERSAND(BinaryOperator.CONDITIONAL_AND),
    BAR_BAR(BinaryOperator.CONDITIONAL_OR),
    QUESTION_QUESTION(BinaryOperator.COALESCE);

    private final String text;
    private final BinaryOperator operator;

    TokenKind() {
        this("", null);
    }

    TokenKind(String text) {
        this(text, null);
    }

    TokenKind(BinaryOperator operator) {
        this(operator.symbol(), operator);
    }

    TokenKind(String text, BinaryOperator operator) {
        this.text = text;
        this.operator = operator;
    }

    /** How the token is spelled, or nothing if that varies. */
    String text() {
        return text;
    }

    /** What the token means between two operands, or null. */
    BinaryOperator operator() {
        return operator;
    }

    boolean isKeyword() {
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }
}
