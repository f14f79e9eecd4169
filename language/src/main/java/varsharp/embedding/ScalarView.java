package varsharp.embedding;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import varsharp.display.Literals;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.SpecialType;

/** A number, boolean, character, enum or string: an interop primitive that is displayed as traces show it. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "primitive")
final class ScalarView implements TruffleObject {
    final Object primitive;
    private final String text;

    private ScalarView(Object primitive, String text) {
        this.primitive = primitive;
        this.text = text;
    }

    static ScalarView of(Object value, RuntimeType type) {
        if (value instanceof String string) {
            return new ScalarView(string, Literals.of(string));
        }
        String text = Literals.of(value, type);
        // What no interop number holds exactly is given as its digits.
        Object primitive = switch (value) {
            case Integer bits when type.special() == SpecialType.CHAR -> (char) bits.intValue();
            case Integer bits when type.special() == SpecialType.UINT -> Integer.toUnsignedLong(bits);
            case Long bits when type.special() == SpecialType.ULONG && bits < 0 -> text;
            case DecimalValue _ -> text;
            default -> value;
        };
        return new ScalarView(primitive, text);
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return CSharpLanguage.class;
    }

    @ExportMessage
    Object toDisplayString(boolean allowSideEffects) {
        return text;
    }
}
