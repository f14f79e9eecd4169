package varsharp.runtime;

/** Adds up what the interpreter has done for a program, in nodes. Threads may race: it only guides the JIT. */
public final class WorkMeter {
    private long total;

    WorkMeter() {}

    public long total() {
        return total;
    }

    /** Gives the new total. */
    public long add(int nodes) {
        total += nodes;
        return total;
    }

    /** Forgets the work since the meter had this total. */
    public void rewind(long earlier) {
        total = earlier;
    }
}
