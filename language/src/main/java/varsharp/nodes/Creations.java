package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Function;
import varsharp.runtime.Identities;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Selector;
import varsharp.runtime.Texts;

/** New arrays, delegates and strings. */
public final class Creations {
    private Creations() {}

    /** A zeroed array. */
    public static final class NewArray extends ValueNode {
        private static final int MOST_ELEMENTS = 0x7FFFFFC7;

        private final RuntimeType type;

        @Children
        private final ValueNode[] sizes;

        public NewArray(RuntimeType type, ValueNode[] sizes) {
            super(Kind.OBJECT);
            this.type = type;
            this.sizes = sizes;
            if (type.element().isStruct()) {
                type.element().layout();
            }
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            int[] lengths = new int[sizes.length];
            for (int i = 0; i < sizes.length; i++) {
                lengths[i] = sizes[i].executeInt(frame);
            }
            long total = 1;
            for (int i = 0; i < sizes.length; i++) {
                total *= lengths[i];
                if (lengths[i] < 0) {
                    throw fail(Fault.OVERFLOW);
                }
                if (total > MOST_ELEMENTS) {
                    throw fail(Fault.OUT_OF_MEMORY, "Array dimensions exceeded supported range.");
                }
            }
            return program()
                    .execution()
                    .allocations()
                    .blankArray(type, (int) total, sizes.length == 1 ? null : lengths);
        }
    }

    /** Fills a new array from constants, with no node for each. */
    public static final class FillArray extends ValueNode {
        private final Object[] values;

        @Child
        private ValueNode array;

        public FillArray(ValueNode array, Object[] values) {
            super(Kind.OBJECT);
            this.array = array;
            this.values = values;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return fill((ArrayObject) array.execute(frame));
        }

        @TruffleBoundary
        private ArrayObject fill(ArrayObject made) {
            for (int i = 0; i < values.length; i++) {
                made.set(i, values[i]);
            }
            return made;
        }
    }

    /** A delegate of one function. */
    public static final class NewDelegate extends ValueNode {
        private final RuntimeType type;
        private final Function function;

        @Child
        private ValueNode target;

        public NewDelegate(RuntimeType type, Function function, ValueNode target) {
            super(Kind.OBJECT);
            this.type = type;
            this.function = function;
            this.target = target;
        }

        @Override
        Function namedFunction() {
            return function;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return new DelegateObject(type, function, target.execute(frame));
        }
    }

    /** A delegate of an instance method, chosen by the receiver's type. */
    public static final class NewMethodDelegate extends ValueNode {
        private final RuntimeType type;
        private final Selector selector;

        @Child
        private ValueNode receiver;

        public NewMethodDelegate(RuntimeType type, Selector selector, ValueNode receiver) {
            super(Kind.OBJECT);
            this.type = type;
            this.selector = selector;
            this.receiver = receiver;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object target = notNull(receiver.execute(frame));
            return new DelegateObject(
                    type, program().code().dispatch(program().types().typeOf(target), selector), target);
        }
    }

    /** Joins strings; null counts as empty. */
    public static final class Concat extends ValueNode {
        private static final int FEW = 4;

        @Children
        private final ValueNode[] parts;

        public Concat(ValueNode[] parts) {
            super(Kind.OBJECT);
            this.parts = parts;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            if (parts.length == 2) {
                return join(text(frame, 0), text(frame, 1));
            }
            String[] texts = new String[parts.length];
            for (int i = 0; i < parts.length; i++) {
                texts[i] = text(frame, i);
            }
            return join(texts);
        }

        private String text(VirtualFrame frame, int index) {
            Object text = parts[index].execute(frame);
            return text == null ? "" : (String) text;
        }

        @TruffleBoundary
        private String join(String first, String second) {
            reserve((long) first.length() + second.length());
            return first.isEmpty() ? second : first.concat(second);
        }

        /** As in .NET, a few parts of which one has all the text give that very string. */
        @TruffleBoundary
        private String join(String[] texts) {
            long length = 0;
            String longest = "";
            for (String text : texts) {
                length += text.length();
                longest = text.length() > longest.length() ? text : longest;
            }
            reserve(length);
            return length == longest.length() && (texts.length <= FEW || length == 0)
                    ? longest
                    : String.join("", texts);
        }

        private void reserve(long length) {
            if (length >= Texts.LONG) {
                Texts.reserve(program().execution(), length);
            }
        }
    }

    /** What is made once in an execution: a delegate that the compiler caches, or the constants behind a span. */
    public static final class Kept extends ValueNode {
        private final Object site;

        @Child
        private ValueNode creation;

        public Kept(Object site, ValueNode creation) {
            super(Kind.OBJECT);
            this.site = site;
            this.creation = creation;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Identities identities = program().execution().identities();
            Object kept = identities.kept(site);
            return kept != null ? kept : identities.keep(site, creation.execute(frame));
        }
    }
}
