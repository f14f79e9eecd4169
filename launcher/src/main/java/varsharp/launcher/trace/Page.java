package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;

/**
 * The viewer with one run in it. The run's data is gzipped and in Base64, which makes it small enough to mail and leaves
 * nothing of the program's text where a browser could take it for markup.
 */
public final class Page {
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Writer data;

    public Page() throws IOException {
        data = new OutputStreamWriter(new GZIPOutputStream(packed, 1 << 16), UTF_8);
    }

    /** The viewer with no run, for a page that holds it in a frame and loads runs into it. */
    public static String withoutData() throws IOException {
        PageTemplate template = PageTemplate.load();
        return template.beforeData() + template.afterData();
    }

    /** Takes what {@link RunData} writes. */
    public Writer data() {
        return data;
    }

    /** Ends the data, and writes the whole page. */
    public void writeTo(OutputStream target) throws IOException {
        data.close();
        PageTemplate template = PageTemplate.load();
        target.write(template.beforeData().getBytes(UTF_8));
        target.write(Base64.getEncoder().encode(packed.toByteArray()));
        target.write(template.afterData().getBytes(UTF_8));
    }
}
