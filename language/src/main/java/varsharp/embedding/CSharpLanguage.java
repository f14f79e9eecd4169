package varsharp.embedding;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;

/** C# for the polyglot API. Each evaluated source is a whole program, and nothing is shared between contexts. */
@TruffleLanguage.Registration(
        id = CSharpLanguage.ID,
        name = "C#",
        implementationName = "varsharp",
        defaultMimeType = CSharpLanguage.MIME_TYPE,
        characterMimeTypes = CSharpLanguage.MIME_TYPE,
        interactive = false,
        fileTypeDetectors = CSharpFileDetector.class,
        contextPolicy = TruffleLanguage.ContextPolicy.EXCLUSIVE)
@ProvidedTags({StandardTags.StatementTag.class, StandardTags.RootTag.class, StandardTags.RootBodyTag.class})
public final class CSharpLanguage extends TruffleLanguage<CSharpContext> {
    public static final String ID = "csharp";
    static final String MIME_TYPE = "text/x-csharp";

    @Override
    protected CSharpContext createContext(Env env) {
        return new CSharpContext(this, env);
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        return new EvaluationRoot(this, request.getSource()).getCallTarget();
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
