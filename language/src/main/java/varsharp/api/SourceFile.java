package varsharp.api;

import java.util.Arrays;

/** The text of one C# file. Files are compared by identity. */
public class SourceFile {
    private final String name;
    private final String text;
    private final boolean library;
    private volatile int[] lineStarts;

    /** A file of the user's program. */
    public SourceFile(String name, String text) {
        this(name, text, false);
    }

    public SourceFile(String name, String text, boolean library) {
        this.name = name;
        this.text = text;
        this.library = library;
    }

    /** Whether C# ends a line at this character. */
    public static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String shortName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    public String text() {
        return text;
    }

    /** Whether this file is part of varsharp's own class library. */
    public boolean isLibrary() {
        return library;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The line of an offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, from 1, in UTF-16 units. A tab is one column. */
    public int column(int offset) {
        return offset - lineStart(line(offset)) + 1;
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** The offset at which a line, counted from 1, starts. */
    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** A line, counted from 1, without its line break. */
    public String lineText(int line) {
        int start = lineStart(line);
        int end = line < lineCount() ? lineStart(line + 1) : text.length();
        while (end > start && isLineBreak(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts();
            lineStarts = starts;
        }
        return starts;
    }

    private int[] findLineStarts() {
        int[] starts = new int[64];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isLineBreak(c) && !(c == '\r' && text.startsWith("\n", i + 1))) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    @Override
    public String toString() {
        return name;
    }
}
