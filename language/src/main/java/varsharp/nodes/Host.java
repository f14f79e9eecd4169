package varsharp.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.source.Source;
import varsharp.api.SourceFile;
import varsharp.symbols.MethodSymbol;

/** What the nodes need from the Truffle language that runs them. */
public interface Host {
    TruffleLanguage<?> language();

    Source source(SourceFile file);

    /** The scope object that a debugger sees at a statement. The variables and the frame may be null. */
    Object scope(MethodSymbol function, VisibleVariable innermost, MaterializedFrame frame);
}
