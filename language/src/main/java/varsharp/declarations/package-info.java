/**
 * Everything outside function bodies: turns declarations into symbols, looks names up, loads the class library on
 * demand, and reports the errors of declarations. {@link varsharp.declarations.Declarations} is the way in.
 */
package varsharp.declarations;
