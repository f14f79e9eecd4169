package varsharp.library.regex;

import varsharp.numbers.Allowance;

/**
 * The registers and captures of a match in progress, with a trail of their old values so that any change can be undone.
 * A group's register leads to the latest of its captures, and each capture to the one before.
 */
final class MatchState {
    private static final int NONE = 0;

    private final int groups;
    private final int[] registers;
    private final IntStack trail;

    /** Three numbers each: the capture before, the start and the end. One is known by the height just after it. */
    private final IntStack captures;

    /** The register after those of the groups holds how much of {@code captures} is in use. */
    MatchState(int groups, int registerCount, Allowance allowance) {
        this.groups = groups;
        registers = new int[registerCount];
        trail = new IntStack(allowance);
        captures = new IntStack(allowance);
    }

    static int ownRegisters(int groups) {
        return groups + 1;
    }

    int get(int register) {
        return registers[register];
    }

    void set(int register, int value) {
        if (registers[register] != value) {
            trail.push(registers[register]);
            trail.push(register);
            registers[register] = value;
        }
    }

    int version() {
        return trail.size();
    }

    void undoTo(int version) {
        while (trail.size() > version) {
            int register = trail.pop();
            registers[register] = trail.pop();
        }
    }

    boolean hasMatched(int slot) {
        return registers[slot] != NONE;
    }

    int start(int slot) {
        return captures.get(registers[slot] - 2);
    }

    int end(int slot) {
        return captures.get(registers[slot] - 1);
    }

    void capture(int slot, int start, int end) {
        captures.cutTo(registers[groups]);
        captures.push(registers[slot]);
        captures.push(start);
        captures.push(end);
        set(groups, captures.size());
        set(slot, captures.size());
    }

    void dropLatest(int slot) {
        set(slot, captures.get(registers[slot] - 3));
    }

    RegexMatch result() {
        int[][] bounds = new int[groups][];
        for (int slot = 0; slot < groups; slot++) {
            int count = 0;
            for (int at = registers[slot]; at != NONE; at = captures.get(at - 3)) {
                count += 2;
            }
            bounds[slot] = new int[count];
            for (int at = registers[slot]; at != NONE; at = captures.get(at - 3)) {
                bounds[slot][--count] = captures.get(at - 1);
                bounds[slot][--count] = captures.get(at - 2);
            }
        }
        return new RegexMatch(bounds);
    }
}
