/** The expressions that build objects, collections and strings. */
package varsharp.binding.creation;
