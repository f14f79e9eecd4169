/**
 * How the instruments spell values, and what the library's types declare that they show. Nothing here runs C# code, so
 * looking at a value never changes a run.
 */
package varsharp.display;
