package varsharp.explore;

import varsharp.api.Span;
import varsharp.runtime.Halt;
import varsharp.runtime.Observer;
import varsharp.runtime.Slots;
import varsharp.scheduling.StateDigest;

/** Keeps an execution's output, gives each step that prints its text, sums up what it has printed and read, and charges for its calls. */
final class Transcript implements Observer {
    /** Of one execution, and of all the distinct outcomes together. */
    static final int MOST_OUTPUT = 16 << 20;

    private final Pilot pilot;
    private final RepeatableInput input;
    private final StringBuilder output = new StringBuilder();
    private long inOrder;
    private long inAnyOrder;

    Transcript(Pilot pilot, RepeatableInput input) {
        this.pilot = pilot;
        this.input = input;
    }

    @Override
    public void output(String text) {
        if (pilot.latest() != null) {
            pilot.latest().notePrinted(text);
        }
        long piece = 0;
        for (int i = 0; i < text.length(); i++) {
            piece = StateDigest.mix(piece, text.charAt(i));
        }
        inOrder = StateDigest.mix(inOrder, piece);
        inAnyOrder += piece;
        if (output.append(text).length() > MOST_OUTPUT) {
            pilot.course.budget().stop("an execution printed more than " + MOST_OUTPUT + " characters");
            throw new Halt(Budget.ABANDONED);
        }
    }

    @Override
    public void call(Slots activation, boolean resumed, Span at) {
        pilot.course.budget().spend(1);
    }

    String text() {
        return output.toString();
    }

    long hashInOrder() {
        return inOrder;
    }

    long hashInAnyOrder() {
        return inAnyOrder;
    }

    int inputPosition() {
        return input.position();
    }
}
