package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Set;
import varsharp.api.Span;
import varsharp.runtime.Function;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Program;
import varsharp.runtime.Unwinding;
import varsharp.symbols.MethodSymbol;

/** The code of one instantiation of a function. */
public final class FunctionRoot extends RootNode {
    /**
     * Compiled frames are so small that the stack holds millions, and a JVM whose stack is that full takes minutes to
     * collect garbage and to deoptimize. .NET's own stack holds about this many. Inlined calls are not counted.
     */
    private static final int MOST_COMPILED_FRAMES = 200_000;

    private final Program program;
    private final Host host;
    private final MethodSymbol symbol;
    private final Span span;
    private final Heat heat;
    private final int frameSize;
    private int entries;

    /** A function that calls no other cannot recurse, so its depth need not be counted. */
    @CompilationFinal
    private boolean isLeaf;

    @Child
    private StepNode body;

    @Child
    private ValueNode result;

    /** The symbol and span are null for the interpreter's own glue. */
    public FunctionRoot(
            Program program,
            Host host,
            MethodSymbol symbol,
            Span span,
            int frameSize,
            StepNode body,
            ValueNode result) {
        super(host.language(), describeFrame(frameSize));
        this.program = program;
        this.host = host;
        this.symbol = symbol;
        this.span = span;
        this.body = span == null ? body : body.asFunctionBody(span);
        this.result = result;
        this.heat = new Heat(this, program);
        // A debugger may look at a frame as its call returns.
        this.frameSize = program.mode().inlines() ? frameSize : 0;
    }

    /** Adopts an expression that a debugger evaluates in another function's frame. */
    FunctionRoot(Program program, ValueNode reader) {
        super(null);
        this.program = program;
        this.host = null;
        this.symbol = null;
        this.span = null;
        this.heat = null;
        this.frameSize = 0;
        this.result = insert(reader);
    }

    private static FrameDescriptor describeFrame(int size) {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(size);
        builder.addSlots(size, FrameSlotKind.Static);
        return builder.build();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (CompilerDirectives.hasNextTier() && entries < Integer.MAX_VALUE) {
            entries++;
        }
        if (CompilerDirectives.inInterpreter()) {
            long start = heat.enter();
            try {
                return run(frame);
            } finally {
                heat.leave(start);
            }
        }
        if (!CompilerDirectives.inCompilationRoot() || isLeaf) {
            return run(frame);
        }
        GuestThread thread = program.execution().currentThread();
        if (thread.compiledDepth > MOST_COMPILED_FRAMES) {
            throw overflow();
        }
        thread.compiledDepth++;
        try {
            return run(frame);
        } finally {
            thread.compiledDepth--;
        }
    }

    /** Each compiled frame would deoptimize as it is left, so if the process may end, it ends here. */
    @TruffleBoundary
    private Unwinding overflow() {
        program.overflows().abandon(CallStack::innermost);
        return new Unwinding.Overflow(program.overflows());
    }

    private Object run(VirtualFrame frame) {
        body.complete(frame);
        Object value = result.execute(frame);
        Frames.forget(frame, 0, frameSize);
        return value;
    }

    @Override
    protected boolean prepareForCompilation(boolean isRoot, int tier, boolean isLastTier) {
        if (!(isRoot ? heat.admitsCompiling() : heat.admitsInlining())) {
            return false;
        }
        NodeUtil.findAllNodeInstances(this, CodeNode.class).forEach(CodeNode::prepareForCompilation);
        isLeaf = !CallNode.callsCode(this);
        if (isLastTier) {
            CallNode.findRareCalls(this, entries);
        }
        return true;
    }

    /** A debugger moves a breakpoint to the nearest statement that it knows of, so it must know the nested ones. */
    @Override
    protected void prepareForInstrumentation(Set<Class<?>> tags) {
        if (isInternal()) {
            return;
        }
        accept(node -> {
            Function named = node instanceof CodeNode code ? code.namedFunction() : null;
            if (named != null && named.symbol() != null && named.symbol().isNested()) {
                named.target();
            }
            return true;
        });
    }

    Object readIn(MaterializedFrame frame) {
        return result.execute(frame);
    }

    Program program() {
        return program;
    }

    Heat heat() {
        return heat;
    }

    Host host() {
        return host;
    }

    MethodSymbol symbol() {
        return symbol;
    }

    @TruffleBoundary
    SourceSection section(Span part) {
        return host.source(part.file()).createSection(part.start(), part.length());
    }

    @Override
    public SourceSection getSourceSection() {
        return span == null ? null : section(span);
    }

    @Override
    public String getName() {
        return symbol == null ? "<adapter>" : symbol.containingType().name() + "." + symbol.name();
    }

    @Override
    public boolean isInternal() {
        return symbol == null || symbol.isLibrary();
    }

    @Override
    public String toString() {
        return getName();
    }
}
