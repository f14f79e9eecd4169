/** Decodes source files. */
package varsharp.source;
