/** Applies conversions, and explains those that fail. */
package varsharp.binding.conversions;
