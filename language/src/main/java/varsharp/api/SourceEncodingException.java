package varsharp.api;

/** The bytes of a file are not text in the encoding that was assumed or given. The message names the file. */
public final class SourceEncodingException extends Exception {
    private static final long serialVersionUID = 1L;

    public SourceEncodingException(String message) {
        super(message);
    }
}
