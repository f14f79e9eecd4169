/**
 * Runs a program's threads one at a time, word by word and on a virtual clock, so that an execution can be repeated
 * exactly. A {@link varsharp.scheduling.Policy} says who takes each step.
 */
package varsharp.scheduling;
