package varsharp.explore;

import varsharp.scheduling.Hardware;
import varsharp.scheduling.SourceFacts;

/**
 * What all the executions of one search have in common.
 *
 * @param takesShortcuts see {@link Policy#takesShortcuts()}
 */
record Course(Hardware hardware, SourceFacts facts, boolean takesShortcuts, Budget budget, Findings findings) {}
