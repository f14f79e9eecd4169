/** Scopes, and the rules on what may be written, aliased and captured. */
package varsharp.binding.variables;
