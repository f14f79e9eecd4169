package varsharp.embedding;

import com.oracle.truffle.api.TruffleFile;
import java.nio.charset.Charset;

/** Lets the polyglot API know a C# file by its name. */
public final class CSharpFileDetector implements TruffleFile.FileTypeDetector {
    @Override
    public String findMimeType(TruffleFile file) {
        String name = file.getName();
        return name != null && name.endsWith(".cs") ? CSharpLanguage.MIME_TYPE : null;
    }

    @Override
    public Charset findEncoding(TruffleFile file) {
        return null;
    }
}
