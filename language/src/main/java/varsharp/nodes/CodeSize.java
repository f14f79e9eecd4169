package varsharp.nodes;

import com.oracle.truffle.api.nodes.Node;

/** Measures code in nodes. */
final class CodeSize {
    /** The size of any code with a call or a loop, and the most that is counted. */
    private static final int LARGE = 32;

    private CodeSize() {}

    /** The nodes that run for each time that this one does: all but those of loops inside it. */
    static int ofPass(Node code) {
        int nodes = 1;
        for (Node child : code.getChildren()) {
            nodes += child instanceof Loop ? 0 : ofPass(child);
        }
        return nodes;
    }

    /** What copying this code would add to a compilation. It may be null. */
    static int ofCopy(Node code) {
        if (code == null) {
            return 0;
        }
        int nodes = code instanceof CallNode || code instanceof Loop ? LARGE : 1;
        for (Node child : code.getChildren()) {
            if (nodes >= LARGE) {
                break;
            }
            nodes += ofCopy(child);
        }
        return nodes;
    }
}
