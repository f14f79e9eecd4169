package varsharp.lowering;

import varsharp.compiler.Compilation;
import varsharp.nodes.Host;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;

/** Turns a checked compilation into a program that can run. */
public final class Loader {
    private Loader() {}

    public static Program load(Host host, Compilation compilation, Mode mode) {
        Program program = new Program(host.language(), compilation.types(), compilation.entryPoint(), mode);
        program.code().link(new Functions(program, host, compilation));
        return program;
    }

    /** Whether the program can tell when its objects die. Only an observed run knows the answers. */
    public static boolean needsObservation(Compilation compilation) {
        return CollectorUse.isVisibleIn(compilation);
    }
}
