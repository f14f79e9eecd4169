package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import varsharp.api.Exploration.Outputs;
import varsharp.api.Outcome;
import varsharp.explore.StateGraph.Move;
import varsharp.explore.StateGraph.Route;
import varsharp.explore.StateGraph.Vertex;
import varsharp.runtime.Observer;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Resource;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.StateDigest;
import varsharp.scheduling.StateObserver;
import varsharp.scheduling.ThreadStep;

/** Follows a route to a known state, and from there takes untried strides for as long as it finds any. */
final class StatePilot extends Pilot {
    /** How many of a state's values can be hashed in the time of one step. */
    private static final int VALUES_PER_WORK = 24;

    private final Survey survey;
    private final StateGraph graph;
    private final StateDigest digest;
    private final Errand errand;
    private final Move[] planned;
    private final long stopAt;
    private StateObserver observer;
    private Transcript transcript;
    private Route route;
    private int followed;
    private int staticsUsed;
    private Stride stride;
    private Move move;

    /** The ways that the present stride's steps have gone, where they had a choice. */
    private final List<Integer> variants = new ArrayList<>();

    /** Where the present stride began, with its threads; null while the route is being followed. */
    private Vertex from;

    private List<Fiber> threads;
    private Footprint footprint;

    /** What to do at the end of the route. */
    enum Errand {
        EXPLORE,
        SHOW_RACE,
        SHOW_TRAP
    }

    StatePilot(Course course, long allowance, Survey survey, StateDigest digest, Route route, Errand errand) {
        // A stride that was cut off would count as tried, so this one stops only in a state.
        super(course, Budget.WORK);
        this.survey = survey;
        this.graph = survey.graph();
        this.digest = digest;
        this.errand = errand;
        this.route = route;
        this.planned = route.moves();
        this.stopAt = course.budget().spent() + allowance;
    }

    @Override
    Observer observer(Scheduler scheduler, Transcript console) {
        transcript = console;
        observer = new StateObserver(scheduler, course.facts(), console);
        return observer;
    }

    @Override
    Fiber steer(Dispatcher running, Fiber standard) {
        // What a stride makes has no place in its footprint, so it must not go on to use statics that it has made.
        if (stride != null && stride.goesOn() && staticsUsed == observer.staticsUsed()) {
            return stride.fiber;
        }
        endStride();
        if (graph != survey.graph() || (survey.hasGivenUp() && errand == Errand.EXPLORE)) {
            return null;
        }
        Fiber next = followed < planned.length
                ? retrace(running, planned[followed++])
                : switch (errand) {
                    case EXPLORE -> explore(running, standard);
                    case SHOW_RACE -> null;
                    case SHOW_TRAP -> throw endAsEndless();
                };
        variants.clear();
        staticsUsed = observer.staticsUsed();
        stride = next == null ? null : new Stride(next, survey.beliefs);
        return next;
    }

    private Fiber retrace(Dispatcher running, Move planned) {
        move = planned;
        Fiber fiber = running.pick(each -> each.ordinal() == planned.thread());
        if (fiber == null && errand != Errand.SHOW_RACE) {
            survey.giveUp();
        }
        return fiber;
    }

    private Fiber explore(Dispatcher running, Fiber standard) {
        long rest = StateDigest.mix(survey.ordersOutput ? transcript.hashInOrder() : 0, transcript.inputPosition());
        StateDigest.State state = digest.of(observer, rest);
        Vertex here = state == null ? null : arrive(state);
        if (here == null) {
            survey.giveUp();
            return null;
        }
        course.budget().spend(state.size() / VALUES_PER_WORK);
        if (here.untried.isEmpty() || (from != null && course.budget().spent() > stopAt)) {
            throw abandon(End.KNOWN_STATE);
        }
        from = here;
        threads = state.threads();
        move = here.untried.remove(preferred(running, standard));
        footprint = new Footprint(move);
        route = route.then(byOrdinal(move));
        return threads.get(move.thread());
    }

    private Move byOrdinal(Move byPlace) {
        return new Move(threads.get(byPlace.thread()).ordinal(), byPlace.variants());
    }

    /** Null if the route has not led where it did before. */
    private Vertex arrive(StateDigest.State state) {
        Vertex here = graph.find(state.hash());
        if (from == null && graph.size() > 0) {
            return here == graph.nextOpen() ? here : null;
        }
        if (here == null) {
            List<Move> moves = new ArrayList<>(2);
            for (int i = 0; i < state.threads().size(); i++) {
                if (state.threads().get(i).pending().isEnabled()) {
                    moves.add(new Move(i, List.of()));
                }
            }
            here = graph.add(state.hash(), route, moves, transcript);
        } else if (here.outputInOrder != transcript.hashInOrder()) {
            survey.limitOutputs(
                    here.outputInAnyOrder == transcript.hashInAnyOrder() ? Outputs.ALL_UP_TO_ORDER : Outputs.SOME);
        }
        if (from != null) {
            graph.link(from, here);
        }
        return here;
    }

    /** Keeping close to the standard schedule makes for short schedules, and for witnesses that need no timeout. */
    private int preferred(Dispatcher running, Fiber standard) {
        int best = 0;
        for (int i = 0; i < from.untried.size(); i++) {
            if (threads.get(from.untried.get(i).thread()) == standard) {
                return i;
            }
            best = running.isReady(threads.get(from.untried.get(best).thread())) ? best : i;
        }
        return best;
    }

    @Override
    void follow(ThreadStep step) {
        if (step.takesLock() && step.isTimed() && !survey.beliefs.triesLocks) {
            survey.beliefs.triesLocks = true;
            survey.startOver();
        }
        if (course.hardware().isWeak() && digest.learnsFrom(step)) {
            survey.startOver();
        }
        checkNotFrozen(step, step.resource);
        checkNotFrozen(step, step.second());
        observer.noteStep(step);
        Stride.Role role = stride.add(step);
        if (footprint == null || step.resource == null || role == Stride.Role.UNLOCKS) {
            return;
        }
        if (role == Stride.Role.LOCKS) {
            footprint.noteLock(digest.placeOf(step.resource));
            return;
        }
        footprint.add(step, digest.placeOf(step.resource), step.writes(), role == Stride.Role.QUIET);
        if (step.second() != null) {
            footprint.add(step, digest.placeOf(step.second()), step.writes(step.second()), role == Stride.Role.QUIET);
        }
    }

    private void checkNotFrozen(ThreadStep step, Resource resource) {
        if (resource != null && resource.frozenBy() != null && Stride.thaws(step, resource)) {
            survey.beliefs.changing.add(new Stride.Site(resource.frozenBy()));
            survey.startOver();
        }
    }

    @Override
    int vary(ThreadStep step, int count) {
        boolean isPlanned = variants.size() < move.variants().size();
        for (int other = 1; other < count && !isPlanned && footprint != null; other++) {
            from.untried.add(new Move(
                    move.thread(),
                    Stream.concat(variants.stream(), Stream.of(other)).toList()));
            graph.reopen(from);
        }
        variants.add(isPlanned ? Math.min(move.variants().get(variants.size()), count - 1) : 0);
        return variants.getLast();
    }

    private void endStride() {
        if (footprint == null || graph != survey.graph()) {
            return;
        }
        footprint.seal();
        for (Footprint other : from.footprints) {
            if (other.move.thread() != move.thread()) {
                Supplier<Route> both = () -> route.then(byOrdinal(other.move));
                footprint.forEachOverlap(other, (mine, theirs) -> survey.compare(mine, theirs, both));
            }
        }
        from.footprints.add(footprint);
        if (from.untried.isEmpty()) {
            from.footprints = null;
        }
        footprint = null;
    }

    @Override
    public void started(Fiber parent, Fiber child) {
        if (stride != null) {
            stride.end();
        }
    }

    @Override
    public void iteration(Fiber worker, Object loop) {
        survey.giveUp();
    }

    @Override
    public Outcome end(Dispatcher running, Outcome outcome) {
        if (outcome.status() != Outcome.Status.STOPPED && from != null) {
            endStride();
            from.ends = true;
        }
        if (howEnded() == End.CUT_OFF || outcome.status() == Outcome.Status.STACK_OVERFLOW) {
            survey.giveUp();
        }
        return outcome;
    }
}
