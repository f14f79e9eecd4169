package varsharp.flow;

/** The two points at which a condition ends. They are one node if its outcome makes no difference. */
record Split(FlowNode whenTrue, FlowNode whenFalse) {
    Split swapped() {
        return new Split(whenFalse, whenTrue);
    }

    Split swappedIf(boolean swap) {
        return swap ? swapped() : this;
    }
}
