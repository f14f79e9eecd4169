package varsharp.explore;

import varsharp.runtime.Halt;
import varsharp.runtime.Observer;
import varsharp.scheduling.StateDigest;

/** Keeps an execution's output, gives each step that prints its text, and sums up what it has printed and read. */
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
