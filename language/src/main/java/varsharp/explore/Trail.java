package varsharp.explore;

import java.util.List;

/** The execution so far, from which a finding gets its witness and its schedule. */
interface Trail {
    /** In order; a very long execution has only its first. */
    List<Step> steps();

    List<Schedule.Turn> turns();
}
