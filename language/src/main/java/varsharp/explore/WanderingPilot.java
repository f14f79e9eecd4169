package varsharp.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import varsharp.api.Span;
import varsharp.scheduling.Fiber;

/**
 * Brings every thread up to its next step that matters, and then picks one of the places in the code at which they
 * stand. So one reader has as good a chance as twenty writers together, and threads in step stay in step.
 */
final class WanderingPilot extends RandomPilot {
    /** Steps that matter to nobody could otherwise go on for ever, from thread to thread. */
    private static final int MOST_CATCHING_UP = 64;

    private int catchingUp;

    WanderingPilot(Course course, long allowance, SplittableRandom random) {
        super(course, allowance, random);
    }

    @Override
    Fiber pick(List<Fiber> candidates, Fiber running, boolean mustMakeWay) {
        Map<Span, List<Fiber>> places = new LinkedHashMap<>();
        for (Fiber fiber : candidates) {
            if (!mustMakeWay && !isChoice(fiber.pending()) && catchingUp++ < MOST_CATCHING_UP) {
                return fiber;
            }
            places.computeIfAbsent(fiber.pending().at, _ -> new ArrayList<>()).add(fiber);
        }
        catchingUp = 0;
        List<Fiber> there = List.copyOf(places.values()).get(random.nextInt(places.size()));
        return there.get(random.nextInt(there.size()));
    }
}
