/** Dates, times and durations to and from text, in the patterns of a culture. */
package varsharp.library.time;
