/** Reads what ships with the language: the index and files of the class library, and the list of .NET's names. */
package varsharp.loading;
