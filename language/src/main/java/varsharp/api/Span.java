package varsharp.api;

/** The characters of a file from {@code start} up to, and not including, {@code end}. */
public record Span(SourceFile file, int start, int end) {
    public int line() {
        return file.line(start);
    }

    public int column() {
        return file.column(start);
    }

    public int endLine() {
        return file.line(end);
    }

    public int endColumn() {
        return file.column(end);
    }

    public int length() {
        return end - start;
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** The span from this one's start to the end of a later one. */
    public Span to(Span last) {
        return new Span(file, start, Math.max(end, last.end));
    }

    /** The first characters, such as a statement's keyword. */
    public Span first(int length) {
        return new Span(file, start, Math.min(end, start + length));
    }

    /** The last characters, such as a closing brace. */
    public Span last(int length) {
        return new Span(file, Math.max(start, end - length), end);
    }

    public boolean contains(Span other) {
        return file == other.file && start <= other.start && other.end <= end;
    }

    // Written out because a record's generated methods are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Span span && file == span.file && start == span.start && end == span.end;
    }

    @Override
    public int hashCode() {
        return start * 31 + end;
    }

    /** The position as the C# compiler prints it: {@code Program.cs(7,27)}. */
    @Override
    public String toString() {
        return file.name() + "(" + line() + "," + column() + ")";
    }
}
