/** Searches the orders in which a program's threads can run ({@link varsharp.explore.Explorer}). */
package varsharp.explore;
