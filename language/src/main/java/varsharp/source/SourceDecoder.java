package varsharp.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;

/** Turns the bytes of a file into its text. */
public final class SourceDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final int SNIFFED_BYTES = 512;

    private SourceDecoder() {}

    /** Decodes UTF-8 or UTF-16, with or without a mark, or another code page if only comments need it. */
    public static SourceFile decode(String name, byte[] bytes) throws SourceEncodingException {
        return decode(name, bytes, null);
    }

    /** Decodes in the given encoding, unless that is null or the file starts with a byte-order mark. */
    public static SourceFile decode(String name, byte[] bytes, Charset encoding) throws SourceEncodingException {
        Charset charset = markedCharset(bytes);
        if (charset == null) {
            charset = encoding != null ? encoding : unmarkedCharset(bytes);
        }
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0 && !isWellFormed(bytes, charset)) {
            int offset = Comments.firstOutside(text, REPLACEMENT);
            if (offset >= 0) {
                throw new SourceEncodingException(name + ": line " + new SourceFile(name, text).line(offset)
                        + " is not " + charset.name() + " text; name the file's encoding with --encoding"
                        + " (such as --encoding GBK or --encoding windows-1252), or save it as UTF-8");
            }
        }
        return new SourceFile(name, !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text);
    }

    private static Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return StandardCharsets.UTF_32LE;
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_32BE;
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** C# is largely ASCII, so in UTF-16 many of the high bytes are zero, while UTF-8 text has no zeros. */
    private static Charset unmarkedCharset(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zerosByParity = new int[2];
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                zerosByParity[i % 2]++;
            }
        }
        if (Math.abs(zerosByParity[0] - zerosByParity[1]) <= length / 16) {
            return StandardCharsets.UTF_8;
        }
        return zerosByParity[0] > zerosByParity[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWellFormed(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
