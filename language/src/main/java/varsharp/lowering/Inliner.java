package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import varsharp.nodes.ValueNode;
import varsharp.symbols.MethodSymbol;

/**
 * Builds small functions into their callers. Graal would inline them too, but only after seconds: until then each call
 * costs the interpreter a frame and boxed arguments, and each callee takes a turn in the compiler's queue.
 */
final class Inliner {
    /** Sizes are in bound nodes. */
    private static final int LARGEST_CALLEE = 64;

    private static final int BUDGET = 700;

    /** The functions being lowered into one root, outermost first. */
    private final List<MethodSymbol> chain = new ArrayList<>();

    private int spent;

    /** How many throw expressions the code being lowered is in; nothing there is worth inlining. */
    int coldness;

    Inliner(MethodSymbol root) {
        chain.add(root.definition());
    }

    /** The closed method's code if it suits inlining here; otherwise null. */
    Instantiation candidate(Lowering caller, MethodSymbol method) {
        if (!caller.program.mode().inlines() || coldness > 0 || chain.contains(method.definition())) {
            return null;
        }
        Instantiation callee = caller.functions.instantiate(method);
        if (callee == null || callee.suspends() || !callee.usage.isStraight()) {
            return null;
        }
        int size = callee.usage.size();
        return size <= LARGEST_CALLEE && spent + size <= BUDGET ? callee : null;
    }

    ValueNode inline(Lowering caller, Instantiation callee, ValueNode[] arguments, boolean checksReceiver) {
        spent += callee.usage.size();
        chain.add(callee.symbol.definition());
        caller.allocator.nestInlined(1);
        ValueNode inlined = new FunctionLowering(new Lowering(callee, caller)).inlined(arguments, checksReceiver);
        caller.allocator.nestInlined(-1);
        chain.removeLast();
        return inlined;
    }
}
