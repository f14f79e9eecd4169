/**
 * The Java API: start at {@link varsharp.api.Varsharp}. This package and the polyglot language {@code csharp} keep working
 * from release to release; every other package is internal. Later releases may add methods, enum constants, kinds of
 * event and components of the records that varsharp makes, so read those through their accessors.
 */
package varsharp.api;
