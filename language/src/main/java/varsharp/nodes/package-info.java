/** The Truffle nodes. Types are settled before they are built, so they specialize only on what varies at run time. */
package varsharp.nodes;
