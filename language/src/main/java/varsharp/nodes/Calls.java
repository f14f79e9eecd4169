package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Execution;
import varsharp.runtime.Function;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Selector;
import varsharp.runtime.Slots;

/** The ways of reaching a function. */
public final class Calls {
    private Calls() {}

    /** A function that is known where it is called. */
    public static class Direct extends CallNode {
        private final Function function;

        @Child
        private DirectCallNode target;

        public Direct(Kind kind, Function function, ValueNode[] arguments, boolean checksReceiver) {
            super(kind, arguments, checksReceiver);
            this.function = function;
        }

        @Override
        Function namedFunction() {
            return function;
        }

        @Override
        List<DirectCallNode> targets() {
            return target == null ? List.of() : List.of(target);
        }

        @Override
        Object call(Object[] values) {
            if (target == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                target = insert(DirectCallNode.create(function.target()));
            }
            return callThrough(target, values);
        }
    }

    /** Makes an object or struct once the arguments are known, and runs a constructor on it. */
    public static final class Construct extends Direct {
        private final Layout layout;
        private final Span span;

        public Construct(Layout layout, Function constructor, ValueNode[] arguments, Span span) {
            super(Kind.OBJECT, constructor, arguments, false);
            this.layout = layout;
            this.span = span;
        }

        @Override
        Object call(Object[] values) {
            Object made = layout.allocate();
            if (program().mode().observed() && layout.role() == Layout.Role.OBJECT) {
                announce((Slots) made);
            }
            values[0] = made;
            super.call(values);
            return made;
        }

        @TruffleBoundary
        private void announce(Slots made) {
            Execution execution = program().execution();
            execution.observer().allocate(made, span);
            execution.collector().register(made);
        }
    }

    /** An {@code extern} member. */
    public static final class Native extends CallNode {
        private final Intrinsic intrinsic;
        private final int first;

        public Native(
                Kind kind, Intrinsic intrinsic, ValueNode[] arguments, boolean hasReceiver, boolean checksReceiver) {
            super(kind, arguments, checksReceiver);
            this.intrinsic = intrinsic;
            this.first = hasReceiver ? 0 : 1;
        }

        @Override
        Object call(Object[] values) {
            return intrinsic.call(values, first);
        }

        @Override
        List<DirectCallNode> targets() {
            return List.of();
        }
    }

    /** An inline cache from a key to a direct call, which lets the JIT inline the first few callees. */
    abstract static class Cached extends CallNode {
        private static final int MOST_ENTRIES = 5;

        @Children
        private Entry[] entries = new Entry[0];

        @Child
        private IndirectCallNode others;

        Cached(Kind kind, ValueNode[] arguments) {
            super(kind, arguments, true);
        }

        /** What decides the callee, given argument 0. */
        abstract Object keyOf(Object subject);

        abstract Function resolve(Object key);

        @Override
        final List<DirectCallNode> targets() {
            List<DirectCallNode> targets = new ArrayList<>();
            for (Entry entry : entries) {
                targets.add(entry.target);
            }
            return targets;
        }

        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        final Object dispatch(Object subject, Object[] values) {
            for (Entry entry : entries) {
                // Knowing the exact class is cheaper than the test for a subclass that the key would need.
                if (subject.getClass() == entry.javaClass
                        && entry.key == keyOf(CompilerDirectives.castExact(subject, entry.javaClass))) {
                    return callThrough(entry.target, values);
                }
            }
            if (others != null) {
                return others.call(resolve(keyOf(subject)).target(), values);
            }
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return learn(subject).call(values);
        }

        private RootCallTarget learn(Object subject) {
            Object key = keyOf(subject);
            RootCallTarget target = resolve(key).target();
            Entry[] known = entries;
            if (known.length == MOST_ENTRIES) {
                others = insert(IndirectCallNode.create());
            } else {
                Entry[] grown = Arrays.copyOf(known, known.length + 1);
                grown[known.length] = insert(new Entry(subject.getClass(), key, target));
                VarHandle.storeStoreFence();
                entries = grown;
            }
            return target;
        }
    }

    private static final class Entry extends Node {
        private final Class<?> javaClass;
        private final Object key;

        @Child
        private DirectCallNode target;

        Entry(Class<?> javaClass, Object key, RootCallTarget callee) {
            this.javaClass = javaClass;
            this.key = key;
            this.target = DirectCallNode.create(callee);
        }
    }

    /** A virtual or interface method. */
    public static final class Virtual extends Cached {
        private final Program program;
        private final Selector selector;

        public Virtual(Kind kind, Program program, Selector selector, ValueNode[] arguments) {
            super(kind, arguments);
            this.program = program;
            this.selector = selector;
        }

        @Override
        Object call(Object[] values) {
            return dispatch(values[0], values);
        }

        @Override
        Object keyOf(Object receiver) {
            return program.types().typeOf(receiver);
        }

        @Override
        Function resolve(Object key) {
            return program.code().dispatch((RuntimeType) key, selector);
        }
    }

    /** A delegate, which arrives as argument 0. */
    public static final class Invoke extends Cached {
        private final boolean observed;

        @CompilationFinal
        private boolean takesLongWay;

        public Invoke(Kind kind, ValueNode[] arguments, boolean observed) {
            super(kind, arguments);
            this.observed = observed;
        }

        @Override
        Object call(Object[] values) {
            DelegateObject delegate = (DelegateObject) values[0];
            Function function = delegate.function();
            if (function == null) {
                if (!takesLongWay) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    takesLongWay = true;
                }
                return program().execution().library().invokeEach(delegate, values);
            }
            if (observed) {
                announce(delegate);
            }
            values[0] = delegate.target();
            return dispatch(delegate, values);
        }

        @TruffleBoundary
        private void announce(DelegateObject delegate) {
            program().execution().observer().invoke(delegate);
        }

        @Override
        Object keyOf(Object delegate) {
            return ((DelegateObject) delegate).function();
        }

        @Override
        Function resolve(Object key) {
            return (Function) key;
        }
    }
}
