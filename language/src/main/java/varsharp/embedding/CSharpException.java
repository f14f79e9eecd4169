package varsharp.embedding;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;

/** Compile errors, or a run that failed. An embedder sees it as a {@code PolyglotException}. */
@ExportLibrary(InteropLibrary.class)
final class CSharpException extends AbstractTruffleException {
    private static final long serialVersionUID = 1L;

    private final ExceptionType type;
    private final transient SourceSection place;

    CSharpException(ExceptionType type, String message, SourceSection place) {
        super(message);
        this.type = type;
        this.place = place;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return type;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return place != null;
    }

    @ExportMessage(name = "getSourceLocation")
    SourceSection place() throws UnsupportedMessageException {
        if (place == null) {
            throw UnsupportedMessageException.create();
        }
        return place;
    }
}
