/** What a name means: a local and its declaration, or a member and its receiver. */
package varsharp.binding.names;
