/** Finds what holds an object or a variable, and says it in the program's own words. */
package varsharp.trace.paths;
