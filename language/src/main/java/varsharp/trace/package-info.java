/**
 * Turns what the runtime observes into a stream of {@link varsharp.api.Event}s about the program's own variables.
 * {@link varsharp.trace.Tracer} is the way in.
 */
package varsharp.trace;
