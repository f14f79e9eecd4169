package varsharp.lowering;

import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.compiler.Compilation;
import varsharp.nodes.Host;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;
import varsharp.symbols.MethodKind;
import varsharp.symbols.NamedType;

/** Turns a checked compilation into a program that can run. */
public final class Loader {
    private Loader() {}

    public static Program load(Host host, Compilation compilation, Mode mode) {
        Program program = new Program(host.language(), compilation.types(), compilation.entryPoint(), mode);
        program.link(new Functions(program, host, compilation));
        return program;
    }

    /**
     * Whether the program can tell when its objects die: it forces a collection, and has a finalizer or a weak
     * reference. Only an observed run knows the answers.
     */
    public static boolean needsObservation(Compilation compilation) {
        boolean[] found = new boolean[2];
        for (Body body : compilation.userBodies()) {
            found[1] |= body.method().kind() == MethodKind.FINALIZER;
            BoundChildren.walk(body.block(), part -> {
                if (part instanceof Expr.Call call && call.method().name().equals("Collect")) {
                    found[0] |= call.method().containingType().isLibraryType("System.GC", 0);
                } else if (part instanceof Expr.New made && made.type() instanceof NamedType type) {
                    found[1] |= type.isLibrary() && type.name().equals("WeakReference");
                }
            });
        }
        return found[0] && found[1];
    }
}
