package varsharp.display;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import varsharp.numbers.NumberText;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;

/** The text of numbers, characters, strings and enums. */
public final class Literals {
    /** A longer string is cut, or a loop that appends to one would make a trace of quadratic size. */
    private static final int LONGEST_STRING = 256;

    private Literals() {}

    /** A value of a simple type or an enum. */
    public static String of(Object value, RuntimeType type) {
        String name = type.isEnum() ? enumName(((Number) value).longValue(), type) : null;
        if (name != null) {
            return name;
        }
        return switch (type.special()) {
            case BOOL -> (boolean) value ? "True" : "False";
            case CHAR -> quoted(String.valueOf((char) (int) value), '\'');
            case UINT -> NumberText.ofUInt((int) value);
            case ULONG -> NumberText.ofULong((long) value);
            case FLOAT -> NumberText.ofFloat((float) value);
            case DOUBLE -> NumberText.ofDouble((double) value);
            default -> value.toString();
        };
    }

    public static String of(String text) {
        return text.length() <= LONGEST_STRING
                ? quoted(text, '"')
                : quoted(text.substring(0, LONGEST_STRING), '"') + "… (" + text.length() + " characters)";
    }

    private static String quoted(String text, char quote) {
        StringBuilder result = new StringBuilder(text.length() + 2).append(quote);
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            int escape = "\0\n\r\t\\".indexOf(c);
            if (escape >= 0 || c == quote) {
                result.append('\\').append(c == quote ? quote : "0nrt\\".charAt(escape));
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                result.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                result.appendCodePoint(c);
            }
        }
        return result.append(quote).toString();
    }

    /** The member with this value, or for flags the members that make it up; null if there are none. */
    private static String enumName(long value, RuntimeType type) {
        return type.ask(_ -> {
            NamedType symbol = (NamedType) type.symbol();
            List<String> flags = new ArrayList<>();
            long rest = value;
            for (FieldSymbol member : symbol.enumMembers()) {
                long bits = ((Number) member.constant().value()).longValue();
                if (bits == value) {
                    return member.name();
                }
                if (symbol.isFlags() && (bits & rest) != 0 && (bits & value) == bits) {
                    flags.add(member.name());
                    rest &= ~bits;
                }
            }
            return rest == 0 && !flags.isEmpty() ? String.join(", ", flags) : null;
        });
    }
}
