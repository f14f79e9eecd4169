/** Operators, assignment and deconstruction. */
package varsharp.binding.operators;
