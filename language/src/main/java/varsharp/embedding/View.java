package varsharp.embedding;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;

/** Something that a debugger looks at: it has a text, and may have named members, which are read-only. */
@ExportLibrary(InteropLibrary.class)
abstract class View implements TruffleObject {
    abstract String text();

    abstract List<String> memberNames();

    /** The interop value of the member at a position in {@link #memberNames()}. */
    abstract Object member(int index);

    @ExportMessage
    final boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    final Class<? extends TruffleLanguage<?>> getLanguage() {
        return CSharpLanguage.class;
    }

    @ExportMessage
    @TruffleBoundary
    final Object toDisplayString(boolean allowSideEffects) {
        return text();
    }

    @ExportMessage
    final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    final Object getMembers(boolean includeInternal) {
        return new NameList(memberNames().toArray(String[]::new));
    }

    @ExportMessage
    @TruffleBoundary
    final boolean isMemberReadable(String name) {
        return memberNames().contains(name);
    }

    @ExportMessage
    @TruffleBoundary
    final Object readMember(String name) throws UnknownIdentifierException {
        int index = memberNames().indexOf(name);
        if (index < 0) {
            throw UnknownIdentifierException.create(name);
        }
        return member(index);
    }
}
