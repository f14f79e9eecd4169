/** Chooses each variable's storage and builds the nodes, one instantiation of a function at a time, on its first call. */
package varsharp.lowering;
