/**
 * Runs a program's threads one at a time, word by word ({@link varsharp.explore.Scheduler}), and searches the orders in
 * which they can run ({@link varsharp.explore.Explorer}).
 */
package varsharp.explore;
