/** Calls and what is spelled with them: arguments, delegates, indexers and {@code await}. */
package varsharp.binding.calls;
