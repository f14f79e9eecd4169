/** Source text: decoding files, and positions in them. */
package varsharp.source;
