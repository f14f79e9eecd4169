/** The state of binding a body, the terms that topics exchange, and what every topic builds on. */
package varsharp.binding.context;
