/** Follows a run's containers from birth to end, for the {@code lifetimes} table and the answers of {@code why}. */
package varsharp.trace.lives;
