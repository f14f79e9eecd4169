package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import varsharp.api.Span;
import varsharp.runtime.CodeSite;
import varsharp.runtime.Function;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.Unwinding;
import varsharp.symbols.MethodSymbol;

/** What all nodes share: their place in the C# program, and a way to throw from it. */
public abstract class CodeNode extends Node implements CodeSite {
    @CompilationFinal
    private boolean hasThrown;

    /** Spares the interpreter the walk to the root. */
    private Program program;

    CodeNode() {}

    /** A constant in compiled code. */
    final Program program() {
        if (CompilerDirectives.inCompiledCode()) {
            return ((FunctionRoot) getRootNode()).program();
        }
        if (program == null) {
            program = ((FunctionRoot) getRootNode()).program();
        }
        return program;
    }

    /** The function that this node calls or makes a delegate of, if that is fixed; otherwise null. */
    Function namedFunction() {
        return null;
    }

    /** Called on the compiler's thread, before it reads this node. */
    void prepareForCompilation() {}

    /** Keeps exceptional paths out of compiled code until one is taken. */
    final void profileThrow() {
        if (!hasThrown) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasThrown = true;
        }
    }

    final Unwinding fail(Fault fault) {
        profileThrow();
        return program().execution().exceptions().raise(fault.typeName).passing(this);
    }

    final Unwinding fail(Fault fault, String message) {
        profileThrow();
        return program().execution().exceptions().raise(fault.typeName, message).passing(this);
    }

    /** A ref that is about to be used, and so must name a variable. */
    final Object variable(Object ref) {
        if (ref instanceof Ref.Outside) {
            throw fail(Fault.INDEX_OUT_OF_RANGE);
        }
        return notNull(ref);
    }

    final Object notNull(Object reference) {
        if (reference == null) {
            throw fail(Fault.NULL_REFERENCE);
        }
        return reference;
    }

    @Override
    public final Span statementSpan() {
        for (Node node = this; node != null; node = node.getParent()) {
            if (node instanceof StepNode step && step.span() != null) {
                return step.span();
            }
        }
        return null;
    }

    @Override
    public final MethodSymbol function() {
        for (Node node = this; node.getParent() != null; node = node.getParent()) {
            if (node.getParent() instanceof Inlined inlined && inlined.functionOf(node) != null) {
                return inlined.functionOf(node);
            }
        }
        return ((FunctionRoot) getRootNode()).symbol();
    }
}
