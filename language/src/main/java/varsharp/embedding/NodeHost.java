package varsharp.embedding;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import varsharp.api.SourceFile;
import varsharp.nodes.Host;
import varsharp.nodes.VisibleVariable;
import varsharp.symbols.MethodSymbol;

/** Gives one program's nodes their language, their Truffle sources and their debugger scopes. */
final class NodeHost implements Host {
    private final CSharpLanguage language;
    private final Map<SourceFile, Source> sources;

    /** The known sources are an embedder's own, on which its breakpoints are set. */
    NodeHost(CSharpLanguage language, Map<SourceFile, Source> known) {
        this.language = language;
        this.sources = new ConcurrentHashMap<>(known);
    }

    @Override
    public TruffleLanguage<?> language() {
        return language;
    }

    @Override
    public Source source(SourceFile file) {
        return sources.computeIfAbsent(file, NodeHost::newSource);
    }

    private static Source newSource(SourceFile file) {
        return Source.newBuilder(CSharpLanguage.ID, file.text(), file.name())
                .internal(file.isLibrary())
                .build();
    }

    @Override
    @TruffleBoundary
    public Object scope(MethodSymbol function, VisibleVariable innermost, MaterializedFrame frame) {
        return new ScopeView(function == null ? "" : function.name(), innermost, frame);
    }
}
