package varsharp.syntax;

import static varsharp.syntax.TokenKind.BANG;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.COLON_COLON;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IN;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.REF;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Settles the grammar's ambiguities by looking at tokens, without building or reporting anything. */
final class Lookahead {
    /** The result of a scan that found no type. */
    static final int NONE = -1;

    private static final Set<String> QUERY_WORDS = Set.of(
            "from",
            "let",
            "where",
            "join",
            "on",
            "equals",
            "into",
            "orderby",
            "ascending",
            "descending",
            "select",
            "group",
            "by");

    private final TokenCursor tokens;
    private final Map<Integer, Integer> typeArgumentEnds = new HashMap<>();
    private int depth;
    private int openQueries;

    Lookahead(TokenCursor tokens) {
        this.tokens = tokens;
    }

    /** Parses something in which the words of a query are keywords. */
    <T> T inQuery(Supplier<T> query) {
        openQueries++;
        try {
            return query.get();
        } finally {
            openQueries--;
        }
    }

    /** Whether a token is an identifier that is not acting as a keyword between two operands. */
    boolean isName(int index) {
        Token token = tokens.token(index);
        if (token.kind() != IDENTIFIER) {
            return false;
        }
        String name = (String) token.value();
        return !(openQueries > 0 && token.isWord(name) && QUERY_WORDS.contains(name))
                && !(token.isWord("with") && tokens.kindAt(index + 1) == OPEN_BRACE);
    }

    boolean startsExpression(int index) {
        return switch (tokens.kindAt(index)) {
            case PLUS, MINUS, PLUS_PLUS, MINUS_MINUS, CARET, DOT_DOT, OPEN_BRACKET, THROW, REF, BANG -> true;
            case MODIFIER -> tokens.token(index).value() == Modifier.STATIC;
            default -> startsOnlyExpression(index) || startsQuery(index);
        };
    }

    /** Whether a token can start an operand, and cannot carry on from one. A parenthesis counts as a start. */
    boolean startsOnlyExpression(int index) {
        return switch (tokens.kindAt(index)) {
            case LITERAL,
                    STRING_START,
                    TYPE_KEYWORD,
                    OPEN_PAREN,
                    TILDE,
                    THIS,
                    BASE,
                    NEW,
                    TYPEOF,
                    SIZEOF,
                    DEFAULT,
                    CHECKED,
                    UNCHECKED,
                    DELEGATE,
                    STACKALLOC -> true;
            default -> isName(index);
        };
    }

    boolean startsQuery(int index) {
        if (!tokens.token(index).isWord("from")) {
            return false;
        }
        int type = typeEnd(index + 1);
        return type != NONE
                && (tokens.kindAt(type) == IN
                        ? tokens.kindAt(index + 1) == IDENTIFIER
                        : tokens.kindAt(type) == IDENTIFIER && tokens.kindAt(type + 1) == IN);
    }

    /** The index after the type that starts at an index, or NONE. */
    int typeEnd(int start) {
        return typeEnd(start, false);
    }

    /** With {@code inExpression}, as after {@code is}, a {@code ?} that starts a conditional is left alone. */
    int typeEnd(int start, boolean inExpression) {
        if (depth >= SyntaxLimits.NESTING) {
            throw SyntaxLimits.nestedTooDeeply(tokens.span());
        }
        depth++;
        int index = switch (tokens.kindAt(start)) {
            case TYPE_KEYWORD -> start + 1;
            case IDENTIFIER -> nameEnd(start);
            case OPEN_PAREN -> tupleTypeEnd(start);
            default -> NONE;
        };
        depth--;
        while (index != NONE) {
            if (isNullableMark(index, inExpression)) {
                index++;
            } else if (rankEnd(index) != NONE) {
                index = rankEnd(index);
            } else {
                break;
            }
        }
        return index;
    }

    boolean isNullableMark(int index, boolean inExpression) {
        return tokens.kindAt(index) == QUESTION
                && tokens.kindAt(index - 1) != QUESTION
                && (!inExpression || !startsExpression(index + 1) || isRankOfNullable(index + 1));
    }

    private boolean isRankOfNullable(int index) {
        return rankEnd(index) != NONE && tokens.kindAt(rankEnd(index)) != COLON;
    }

    /** The index after {@code []} or {@code [,]}, or NONE. */
    int rankEnd(int start) {
        if (tokens.kindAt(start) != OPEN_BRACKET) {
            return NONE;
        }
        int index = afterCommas(start + 1);
        return tokens.kindAt(index) == CLOSE_BRACKET ? index + 1 : NONE;
    }

    int afterCommas(int start) {
        int index = start;
        while (tokens.kindAt(index) == COMMA) {
            index++;
        }
        return index;
    }

    private int nameEnd(int start) {
        int index = start - 1;
        do {
            index += 2;
            index = Math.max(index, typeArgumentsEnd(index));
        } while ((tokens.kindAt(index) == DOT || tokens.kindAt(index) == COLON_COLON)
                && tokens.kindAt(index + 1) == IDENTIFIER);
        return index;
    }

    private int tupleTypeEnd(int start) {
        int index = start;
        int count = 0;
        do {
            index = typeEnd(index + 1);
            if (index == NONE) {
                return NONE;
            }
            index += tokens.kindAt(index) == IDENTIFIER ? 1 : 0;
            count++;
        } while (tokens.kindAt(index) == COMMA);
        return count > 1 && tokens.kindAt(index) == CLOSE_PAREN ? index + 1 : NONE;
    }

    /** The index after {@code <T, U>} or {@code <,>}, or NONE. */
    int typeArgumentsEnd(int start) {
        if (tokens.kindAt(start) != LESS) {
            return NONE;
        }
        Integer known = typeArgumentEnds.get(start);
        if (known != null) {
            return known;
        }
        int index = afterCommas(start + 1);
        if (tokens.kindAt(index) != GREATER) {
            index = start;
            do {
                index = typeEnd(index + 1);
            } while (index != NONE && tokens.kindAt(index) == COMMA);
        }
        int end = index != NONE && tokens.kindAt(index) == GREATER ? index + 1 : NONE;
        typeArgumentEnds.put(start, end);
        return end;
    }

    /** Whether a {@code <} after a name in an expression opens type arguments, judged by what follows them. */
    boolean atTypeArguments() {
        int end = typeArgumentsEnd(tokens.position());
        if (end == NONE) {
            return false;
        }
        return switch (tokens.kindAt(end)) {
            case OPEN_PAREN,
                    CLOSE_PAREN,
                    OPEN_BRACKET,
                    CLOSE_BRACKET,
                    CLOSE_BRACE,
                    HOLE_END,
                    COLON,
                    SEMICOLON,
                    COMMA,
                    DOT,
                    QUESTION,
                    EQUALS_EQUALS,
                    BANG_EQUALS,
                    BAR,
                    CARET,
                    AMPERSAND,
                    BAR_BAR,
                    AMPERSAND_AMPERSAND,
                    IS,
                    AS,
                    END_OF_FILE -> true;
            default -> false;
        };
    }

    /** Whether the parenthesis at the cursor opens a cast. */
    boolean atCast() {
        int start = tokens.position() + 1;
        int end = typeEnd(start);
        if (end == NONE || tokens.kindAt(end) != CLOSE_PAREN) {
            return false;
        }
        TokenKind last = tokens.kindAt(end - 1);
        if (last != IDENTIFIER && last != CLOSE_PAREN) {
            return true;
        }
        return tokens.kindAt(end + 1) == BANG ? startsOnlyExpression(end + 2) : startsOnlyExpression(end + 1);
    }

    /** The index after a type that is followed by a name, or NONE. */
    int declaredNameAt(int start) {
        int end = typeEnd(start);
        return end != NONE && isName(end) ? end : NONE;
    }

    /** The index after any attribute sections that start at an index. */
    int attributesEnd(int start) {
        int index = start;
        while (tokens.kindAt(index) == OPEN_BRACKET && tokens.closing(index) != NONE) {
            index = tokens.closing(index) + 1;
        }
        return index;
    }

    /** The index after {@code ref} or {@code ref readonly}, if that is there. */
    int refEnd(int start) {
        if (tokens.kindAt(start) != REF) {
            return start;
        }
        return tokens.token(start + 1).value() == Modifier.READONLY ? start + 2 : start + 1;
    }
}
