package varsharp.nodes;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.CodeSite;

/** Reads the calls in progress on this thread without leaving them. */
final class CallStack {
    private static final int MOST_SITES = 2_000;

    private CallStack() {}

    /** The sites that an exception would pass first, innermost first. */
    static List<CodeSite> innermost() {
        List<CodeSite> sites = new ArrayList<>();
        Truffle.getRuntime().iterateFrames(frame -> {
            addSites(frame.getCallNode(), sites);
            return sites.size() < MOST_SITES ? null : sites;
        });
        return sites;
    }

    private static void addSites(Node call, List<CodeSite> sites) {
        CallNode site = call == null ? null : NodeUtil.findParent(call, CallNode.class);
        if (site == null) {
            return;
        }
        sites.add(site);
        for (Node node = site; node != null; node = node.getParent()) {
            if (node.getParent() instanceof Inlined inlined && inlined.functionOf(node) != null) {
                sites.add(inlined);
            }
        }
    }
}
