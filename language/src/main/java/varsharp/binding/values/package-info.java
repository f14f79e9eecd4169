/** Constants, arrays and tuples. */
package varsharp.binding.values;
