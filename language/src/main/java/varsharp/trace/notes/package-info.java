/** Watches a run for the mistakes that surprise people, and says for each why it happens and what cures it. */
package varsharp.trace.notes;
