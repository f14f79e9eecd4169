package varsharp.embedding;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import varsharp.nodes.VisibleVariable;

/** The variables of one block. As Truffle asks, the members go on with those of the blocks around it. */
@ExportLibrary(InteropLibrary.class)
final class ScopeView extends View {
    private final String function;
    private final MaterializedFrame frame;
    private final List<VisibleVariable> variables = new ArrayList<>();
    private final ScopeView parent;

    /** Without a frame the variables have names only. */
    ScopeView(String function, VisibleVariable innermost, MaterializedFrame frame) {
        this.function = function;
        this.frame = frame;
        VisibleVariable next = innermost;
        for (; next != null && next.depth() == innermost.depth(); next = next.outer()) {
            variables.addFirst(next);
        }
        parent = next == null ? null : new ScopeView(function, next, frame);
        if (parent != null) {
            variables.addAll(parent.variables);
        }
    }

    @Override
    String text() {
        if (!variables.isEmpty() && variables.getFirst().depth() < 0) {
            return "captured";
        }
        return parent == null || parent.variables.getFirst().depth() < 0 ? function : "block";
    }

    @Override
    List<String> memberNames() {
        return variables.stream().map(variable -> variable.symbol().name()).toList();
    }

    @Override
    Object member(int index) {
        VisibleVariable variable = variables.get(index);
        return ObjectView.of(frame == null ? null : variable.read(frame), variable.type());
    }

    @ExportMessage
    boolean isScope() {
        return true;
    }

    @ExportMessage
    boolean hasScopeParent() {
        return parent != null;
    }

    @ExportMessage
    Object getScopeParent() throws UnsupportedMessageException {
        if (parent == null) {
            throw UnsupportedMessageException.create();
        }
        return parent;
    }
}
