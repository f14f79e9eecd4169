package varsharp.syntax;

import static varsharp.syntax.TokenKind.LITERAL;
import static varsharp.syntax.TokenKind.MODIFIER;
import static varsharp.syntax.TokenKind.TYPE_KEYWORD;

import java.util.HashMap;
import java.util.Map;

/** The reserved words. */
final class Keywords {
    private static final Map<String, Token> BY_SPELLING = table();

    private Keywords() {}

    /** A token with the kind and value of a reserved word and no position, or null for any other word. */
    static Token find(String word) {
        return BY_SPELLING.get(word);
    }

    private static Map<String, Token> table() {
        Map<String, Token> table = new HashMap<>(256);
        for (Modifier modifier : Modifier.values()) {
            if (!isContextual(modifier)) {
                table.put(modifier.keyword(), new Token(MODIFIER, 0, 0, modifier));
            }
        }
        for (PredefinedType type : PredefinedType.values()) {
            table.put(type.keyword(), new Token(TYPE_KEYWORD, 0, 0, type));
        }
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                table.put(kind.text(), new Token(kind, 0, 0, null));
            }
        }
        table.put("true", new Token(LITERAL, 0, 0, true));
        table.put("false", new Token(LITERAL, 0, 0, false));
        table.put("null", new Token(LITERAL, 0, 0, null));
        return table;
    }

    private static boolean isContextual(Modifier modifier) {
        return switch (modifier) {
            case FILE, PARTIAL, ASYNC, REQUIRED, SCOPED -> true;
            default -> false;
        };
    }
}
