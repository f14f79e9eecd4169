/** Numbers as .NET computes, prints and parses them. Shared by the compiler's constants and the running program. */
package varsharp.numbers;
