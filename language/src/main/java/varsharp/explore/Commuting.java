package varsharp.explore;

import java.util.Set;
import varsharp.api.Span;
import varsharp.scheduling.Resource;
import varsharp.scheduling.SourceFacts;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.Word;

/**
 * Sorts the steps of one execution into families, whose members give the same result in any order on one resource:
 * reads, additions whose result is unused, and lock statements that only add. A step of no family conflicts with all.
 *
 * <p>Such a lock statement is taken for one indivisible addition. That holds only while nothing in it conflicts with
 * another thread's step, so the search starts over without that belief if something does.
 */
final class Commuting {
    /** The families but one: additions under a lock are one family for each lock, which stands for it. */
    enum Family {
        READS,
        PRINTS,
        INTERLOCKED_ADDITIONS
    }

    private final SourceFacts facts;
    private final boolean ordersOutput;

    /** Under a weak memory an addition is also a fence, and the order of fences matters. */
    private final boolean addsFreely;

    private final Set<Span> orderedSections;

    /** The step that began the lock statement which some thread is in, or null. No other thread runs meanwhile. */
    private ThreadStep section;

    Commuting(Course course, boolean ordersOutput, Set<Span> orderedSections) {
        this.facts = course.facts();
        this.ordersOutput = ordersOutput;
        this.addsFreely = !course.hardware().isWeak();
        this.orderedSections = orderedSections;
    }

    ThreadStep section() {
        return section;
    }

    /** The lock statement that a step is in or begins, or null. */
    Span sectionOf(ThreadStep step) {
        if (section != null && section.fiber == step.fiber) {
            return section.at;
        }
        return addsFreely && facts.isAddingSection(step) && !orderedSections.contains(step.at) ? step.at : null;
    }

    /** Whether the step can be part of the lock statement that is under way. */
    boolean fitsSection(ThreadStep step) {
        return step.resource == section.resource
                ? step.releasesLock()
                : step.resource instanceof Word && !step.isAtomic();
    }

    void advance(ThreadStep step) {
        if (section == null) {
            section = sectionOf(step) == null ? null : step;
        } else if (step.releasesLock()) {
            section = null;
        }
    }

    /** Null if the step conflicts with every other on that resource. */
    Object familyOf(ThreadStep step, Resource resource) {
        if (sectionOf(step) != null && (!(resource instanceof Word) || facts.isAddition(step))) {
            return resource instanceof Word ? section.resource : resource;
        }
        if (!step.writes(resource)) {
            return Family.READS;
        }
        return switch (step.kind) {
            case OUTPUT -> ordersOutput ? null : Family.PRINTS;
            case UPDATE -> addsFreely && facts.isAddition(step) ? Family.INTERLOCKED_ADDITIONS : null;
            default -> null;
        };
    }

    /** Whether a pending step and one that is being taken might not commute. */
    boolean conflict(ThreadStep pending, ThreadStep taken) {
        if (!pending.conflictsWith(taken)) {
            return false;
        }
        Object family = familyOf(taken, taken.resource);
        return !(family instanceof Family && family != Family.READS && family == familyOf(pending, pending.resource));
    }
}
