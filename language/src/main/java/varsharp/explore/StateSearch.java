package varsharp.explore;

import varsharp.api.Exploration.Outputs;
import varsharp.explore.StateGraph.Route;
import varsharp.explore.StateGraph.Vertex;
import varsharp.scheduling.StateDigest;

/**
 * Tries every thread from every distinct state, once. An execution is a walk that goes on for as long as it finds
 * something untried, so there are far fewer executions than states. A race is two conflicting accesses that are ready in
 * one state; an extra execution then runs them one after the other, for the happens-before check to report.
 */
final class StateSearch implements Search {
    /** This bounds the memory. */
    private static final int MOST_STATES = 1_500_000;

    private final Course course;
    private final Survey survey;
    private final StateDigest digest;
    private boolean hasLookedForTrap;
    private Vertex trap;

    /** Unless it orders output, what has been printed is no part of a state. */
    StateSearch(Course course, boolean ordersOutput) {
        this.course = course;
        this.survey = new Survey(ordersOutput, course.hardware().isWeak());
        this.digest = new StateDigest(course.facts());
    }

    @Override
    public boolean hasNext() {
        if (survey.graph().size() > MOST_STATES) {
            survey.giveUp();
        }
        if (survey.hasGivenUp()) {
            return survey.hasProbe();
        }
        if (survey.isFresh() || survey.hasProbe() || survey.graph().nextOpen() != null) {
            return true;
        }
        if (!hasLookedForTrap) {
            hasLookedForTrap = true;
            Findings findings = course.findings();
            boolean isMeantToBeEndless = course.facts().hasExitlessLoop() && !findings.hasExit();
            trap = isMeantToBeEndless || findings.hasDeadlock()
                    ? null
                    : survey.graph().findTrap();
        }
        return trap != null;
    }

    @Override
    public Pilot next(long allowance) {
        if (trap != null) {
            Route route = trap.route;
            trap = null;
            return new StatePilot(course, allowance, survey, digest, route, StatePilot.Errand.SHOW_TRAP);
        }
        if (survey.hasProbe()) {
            return new StatePilot(course, allowance, survey, digest, survey.takeProbe(), StatePilot.Errand.SHOW_RACE);
        }
        Route route = survey.begin() ? Route.START : survey.graph().nextOpen().route;
        return new StatePilot(course, allowance, survey, digest, route, StatePilot.Errand.EXPLORE);
    }

    @Override
    public boolean isComplete() {
        return !hasNext() && !survey.hasGivenUp();
    }

    @Override
    public Outputs outputs() {
        return survey.outputs();
    }

    int waiting() {
        return survey.graph().openCount();
    }

    int size() {
        return survey.graph().size();
    }
}
