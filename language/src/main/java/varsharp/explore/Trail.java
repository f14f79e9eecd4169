package varsharp.explore;

import java.util.List;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.ThreadStep;

/** The execution so far, from which a finding gets its witness and its schedule. */
interface Trail {
    /** In order; a very long execution has only its first. */
    List<ThreadStep> steps();

    List<Schedule.Turn> turns();
}
