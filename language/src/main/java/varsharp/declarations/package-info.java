/**
 * Turns the declarations of the program and the library into symbols, each fact when it is first asked for.
 * {@link varsharp.declarations.Declarations} is the way in.
 */
package varsharp.declarations;
