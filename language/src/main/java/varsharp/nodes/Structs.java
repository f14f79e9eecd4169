package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;

/** Making, copying and assigning objects with slots. */
public final class Structs {
    private Structs() {}

    /** A zeroed struct, object or closure. */
    public static final class Allocate extends ValueNode {
        private final Layout layout;

        public Allocate(Layout layout) {
            super(Kind.OBJECT);
            this.layout = layout;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return layout.allocate();
        }
    }

    /** The value of a struct variable. */
    public static final class Copy extends ValueNode {
        private final Layout layout;

        @Child
        private ValueNode original;

        public Copy(Layout layout, ValueNode original) {
            super(Kind.OBJECT);
            this.layout = layout;
            this.original = original;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return layout.copy(notNull(original.execute(frame)));
        }
    }

    /** Assigns a struct variable in place. */
    public static final class Assign extends StepNode {
        private final Layout layout;

        @Child
        private ValueNode target;

        @Child
        private ValueNode value;

        public Assign(Layout layout, ValueNode target, ValueNode value) {
            this.layout = layout;
            this.target = target;
            // Nothing runs between reading the source and writing the target, so no copy need stand between them.
            this.value = value instanceof Copy copy ? copy.original : value;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object to = target.execute(frame);
            layout.copyInto(notNull(value.execute(frame)), notNull(to));
            return NORMAL;
        }
    }
}
