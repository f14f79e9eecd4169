/** Statements, switches and the bodies of functions. */
package varsharp.binding.statements;
