package varsharp.library.regex;

import java.util.List;
import varsharp.numbers.Allowance;

/** Runs a pattern's instructions on a text, with its open choices on the heap. */
final class Backtracker {
    /** The limit of a choice that only says where to go on. */
    private static final int PLAIN = -1;

    private final List<MatchStep> steps;
    private final CaseFolding folding;
    private final Subject subject;
    private final MatchState state;
    private final Allowance allowance;

    /** Four numbers each: the instruction, the position, the state's version, and the position where a run must stop. */
    private final IntStack choices;

    private int next;
    private int at;
    private int work;

    Backtracker(List<MatchStep> steps, CaseFolding folding, Subject subject, MatchState state, Allowance allowance) {
        this.steps = steps;
        this.folding = folding;
        this.subject = subject;
        this.state = state;
        this.allowance = allowance;
        choices = new IntStack(allowance);
    }

    boolean matchesAt(int start) {
        next = 0;
        at = start;
        while (next < steps.size()) {
            allowance.pollAt(work++);
            if (!perform(steps.get(next++)) && !backtrack()) {
                state.undoTo(0);
                return false;
            }
        }
        return true;
    }

    private boolean perform(MatchStep step) {
        switch (step) {
            case MatchStep.Run run -> {
                return run(run);
            }
            case MatchStep.At anchor -> {
                return subject.isAt(anchor.anchor(), at);
            }
            case MatchStep.Again again -> {
                return again(again.reference(), again.direction());
            }
            case MatchStep.Matched matched -> {
                return state.hasMatched(matched.slot());
            }
            case MatchStep.Capture capture -> {
                return capture(capture);
            }
            case MatchStep.Fail _ -> {
                return false;
            }
            case MatchStep.Choose choose -> choose(choose.otherwise().position, PLAIN);
            case MatchStep.Jump jump -> next = jump.target().position;
            case MatchStep.Mark mark -> setPair(mark.register(), choices.size(), at);
            case MatchStep.Cut cut -> {
                choices.cutTo(state.get(cut.register()));
                at = cut.rewinds() ? state.get(cut.register() + 1) : at;
            }
            case MatchStep.StartLoop start -> setPair(start.register(), 0, -1);
            case MatchStep.Turn turn -> setPair(turn.register(), state.get(turn.register()) + 1, at);
            case MatchStep.Loop loop -> loop(loop);
        }
        return true;
    }

    /** A run leaves one choice for all its other lengths. */
    private boolean run(MatchStep.Run run) {
        int start = at;
        int most = Math.min(run.max(), subject.room(at, run.direction()));
        int wanted = run.lazy() ? Math.min(run.min(), most) : most;
        int count = 0;
        while (count < wanted && advance(run)) {
            count++;
        }
        int limit = run.lazy() ? most : run.min();
        if (count >= run.min() && count != limit) {
            choose(next, start + limit * run.direction());
        }
        return count >= run.min();
    }

    private boolean advance(MatchStep.Run run) {
        allowance.pollAt(work++);
        boolean member = run.set().contains(subject.next(at, run.direction()));
        at += member ? run.direction() : 0;
        return member;
    }

    /** Once it has had its least turns, a loop ends after one that matched nothing. */
    private void loop(MatchStep.Loop loop) {
        int turns = state.get(loop.register());
        if (turns < loop.min()) {
            return;
        }
        boolean mayGoOn = turns < loop.max() && at != state.get(loop.register() + 1);
        if (mayGoOn) {
            choose(loop.lazy() ? next : loop.exit().position, PLAIN);
        }
        next = mayGoOn && !loop.lazy() ? next : loop.exit().position;
    }

    private boolean again(Term.Reference reference, int direction) {
        if (!state.hasMatched(reference.slot())) {
            return reference.lenient();
        }
        int start = state.start(reference.slot());
        int length = state.end(reference.slot()) - start;
        if (length > subject.room(at, direction)) {
            return false;
        }
        int from = direction > 0 ? at : at - length;
        for (int i = 0; i < length; i++) {
            allowance.pollAt(work++);
            char earlier = subject.text().charAt(start + i);
            char here = subject.text().charAt(from + i);
            if (earlier != here && !(reference.ignoresCase() && folding.same(earlier, here))) {
                return false;
            }
        }
        at += length * direction;
        return true;
    }

    private boolean capture(MatchStep.Capture capture) {
        int mark = state.get(capture.register() + 1);
        int start = Math.min(mark, at);
        int end = Math.max(mark, at);
        if (capture.popped() != Term.NO_GROUP) {
            if (!state.hasMatched(capture.popped())) {
                return false;
            }
            // What lies between the two, or else what they share.
            int laterStart = Math.max(start, state.start(capture.popped()));
            int earlierEnd = Math.min(end, state.end(capture.popped()));
            start = Math.min(laterStart, earlierEnd);
            end = Math.max(laterStart, earlierEnd);
            state.dropLatest(capture.popped());
        }
        if (capture.slot() != Term.NO_GROUP) {
            state.capture(capture.slot(), start, end);
        }
        return true;
    }

    private void choose(int instruction, int limit) {
        choices.push(instruction);
        choices.push(at);
        choices.push(state.version());
        choices.push(limit);
    }

    /** Takes up the latest choice that has anything left to try. */
    private boolean backtrack() {
        while (choices.size() > 0) {
            int limit = choices.pop();
            state.undoTo(choices.pop());
            at = choices.pop();
            next = choices.pop();
            if (limit == PLAIN || resize((MatchStep.Run) steps.get(next - 1), limit)) {
                return true;
            }
        }
        return false;
    }

    /** A lazy run takes one more character, and a greedy one gives one back. */
    private boolean resize(MatchStep.Run run, int limit) {
        if (!run.lazy()) {
            at -= run.direction();
        } else if (!advance(run)) {
            return false;
        }
        if (at != limit) {
            choose(next, limit);
        }
        return true;
    }

    private void setPair(int register, int first, int second) {
        state.set(register, first);
        state.set(register + 1, second);
    }
}
