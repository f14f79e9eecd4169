/** The primitives under the threading library, and their implementation on real threads. */
package varsharp.threading;
