/** Turns the syntax of bodies into the typed tree, and reports the errors of names, types and variables in them. */
package varsharp.binding;
