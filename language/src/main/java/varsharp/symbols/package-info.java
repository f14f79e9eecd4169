/**
 * Types, members and variables. Constructed types and their members are interned, so identity is equality. Facts are
 * computed on first use and without locks: one thread at a time may use the symbols of a compilation.
 */
package varsharp.symbols;
