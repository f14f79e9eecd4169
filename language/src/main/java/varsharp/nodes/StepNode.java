package varsharp.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import varsharp.api.Span;

/**
 * A statement, or an effect within an expression. It returns how it completed, or in compiled code throws a {@link
 * JumpSignal}.
 */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class StepNode extends CodeNode implements InstrumentableNode {
    public static final int NORMAL = 0;
    public static final int RETURN = 1;
    public static final int SUSPEND = 2;

    /** Each label of a function has a code from here up. */
    public static final int FIRST_LABEL = 3;

    private Span span;
    private boolean isFunctionBody;
    private VisibleVariable variables;

    StepNode() {}

    public abstract int execute(VirtualFrame frame);

    /** Like {@link #execute}, but a jump is always returned. */
    final int complete(VirtualFrame frame) {
        try {
            return execute(frame);
        } catch (JumpSignal jump) {
            return jump.code;
        }
    }

    /** Runs this step, and ends a jump with the code if it makes one. */
    final int executeUpTo(VirtualFrame frame, int code) {
        try {
            int completion = execute(frame);
            return completion == code ? NORMAL : completion;
        } catch (JumpSignal jump) {
            if (jump.code != code) {
                throw jump;
            }
            return NORMAL;
        }
    }

    /** Makes this the node of a statement, for stack traces, step limits and debuggers. */
    public final StepNode asStatement(Span position, VisibleVariable inScope) {
        StepNode statement = span == null ? this : new Blocks.Block(new StepNode[] {this});
        statement.span = position;
        statement.variables = inScope;
        return statement;
    }

    final StepNode asFunctionBody(Span position) {
        StepNode body = asStatement(position, null);
        body.isFunctionBody = true;
        return body;
    }

    /** Whether this is a statement or has one among its steps. */
    public final boolean hasStatement() {
        if (span != null) {
            return true;
        }
        for (Node child : getChildren()) {
            if (child instanceof StepNode step && step.hasStatement()) {
                return true;
            }
        }
        return false;
    }

    final Span span() {
        return span;
    }

    @Override
    public final boolean isInstrumentable() {
        return span != null;
    }

    @Override
    public final WrapperNode createWrapper(ProbeNode probe) {
        return new StepNodeWrapper(this, probe);
    }

    @Override
    public final boolean hasTag(Class<? extends Tag> tag) {
        return isFunctionBody
                ? tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class
                : tag == StandardTags.StatementTag.class;
    }

    @Override
    public SourceSection getSourceSection() {
        return span == null ? null : ((FunctionRoot) getRootNode()).section(span);
    }

    @ExportMessage
    final boolean hasScope(@SuppressWarnings("unused") Frame frame) {
        return true;
    }

    @ExportMessage
    final Object getScope(Frame frame, @SuppressWarnings("unused") boolean nodeEnter) {
        FunctionRoot root = (FunctionRoot) getRootNode();
        return root.host().scope(root.symbol(), variables, frame == null ? null : frame.materialize());
    }
}
