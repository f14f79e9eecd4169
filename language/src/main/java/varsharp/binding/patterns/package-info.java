/** Patterns, casts and type tests. */
package varsharp.binding.patterns;
