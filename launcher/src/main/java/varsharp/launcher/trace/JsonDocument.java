package varsharp.launcher.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;

/** A report as one JSON document. The program's output streams into it first, a {@code Console} call at a time. */
final class JsonDocument extends Writer {
    private static final int VERSION = 1;

    private final JsonGenerator json;
    private final String format;
    private boolean begun;

    JsonDocument(JsonGenerator json, String format) {
        this.json = json;
        this.format = format;
    }

    /** Writes the members that follow the output, and ends the document. */
    void finish(JsonLines.Members members) throws IOException {
        begin();
        json.writeEndArray();
        members.write(json);
        json.writeEndObject();
        json.writeRaw('\n');
        flush();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        begin();
        json.writeString(text, offset, length);
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    @Override
    public void close() {
        // The stream is the terminal's.
    }

    /** Not before the program runs, since one with errors has no document. */
    private void begin() throws IOException {
        if (!begun) {
            begun = true;
            json.writeStartObject();
            json.writeStringField("format", format);
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("output");
        }
    }
}
