package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Body;
import varsharp.compiler.Compilation;
import varsharp.nodes.Host;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.Trait;

/** Turns a checked compilation into a program that can run. */
public final class Loader {
    private Loader() {}

    public static Program load(Host host, Compilation compilation, Mode mode) {
        List<MethodSymbol> initializers = new ArrayList<>();
        for (Body body : compilation.userBodies()) {
            if (body.method().has(Trait.MODULE_INITIALIZER)) {
                initializers.add(body.method());
            }
        }
        Program program =
                new Program(host.language(), compilation.types(), compilation.entryPoint(), initializers, mode);
        program.code().link(new Functions(program, host, compilation));
        return program;
    }

    /** Whether the program can tell when its objects die. Only an observed run knows the answers. */
    public static boolean needsObservation(Compilation compilation) {
        return CollectorUse.isVisibleIn(compilation);
    }
}
