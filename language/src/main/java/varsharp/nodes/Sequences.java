package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** Expressions with effects before or after their value. */
public final class Sequences {
    private Sequences() {}

    /** Runs an effect, then gives a value. */
    public static final class Before extends ValueNode {
        @Child
        private StepNode effect;

        @Child
        private ValueNode value;

        public Before(StepNode effect, ValueNode value) {
            super(value.kind);
            this.effect = effect;
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            effect.execute(frame);
            return value.execute(frame);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            effect.execute(frame);
            return value.executeBoolean(frame);
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            effect.execute(frame);
            return value.executeInt(frame);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            effect.execute(frame);
            return value.executeLong(frame);
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            effect.execute(frame);
            return value.executeFloat(frame);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            effect.execute(frame);
            return value.executeDouble(frame);
        }
    }

    /** Computes a value, then runs an effect. */
    public static final class After extends ValueNode {
        @Child
        private ValueNode value;

        @Child
        private StepNode effect;

        public After(ValueNode value, StepNode effect) {
            super(value.kind);
            this.value = value;
            this.effect = effect;
        }

        private void finish(VirtualFrame frame) {
            if (Frames.isNeeded(effect)) {
                effect.execute(frame);
            }
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object result = value.execute(frame);
            finish(frame);
            return result;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            boolean result = value.executeBoolean(frame);
            finish(frame);
            return result;
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            int result = value.executeInt(frame);
            finish(frame);
            return result;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long result = value.executeLong(frame);
            finish(frame);
            return result;
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            float result = value.executeFloat(frame);
            finish(frame);
            return result;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            double result = value.executeDouble(frame);
            finish(frame);
            return result;
        }
    }

    /** Evaluates an expression for its effects. */
    public static final class Discard extends StepNode {
        @Child
        private ValueNode value;

        public Discard(ValueNode value) {
            this.value = value;
        }

        @Override
        public int execute(VirtualFrame frame) {
            value.execute(frame);
            return NORMAL;
        }
    }
}
