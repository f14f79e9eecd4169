/** The lexer, the parser and the syntax tree. {@link varsharp.syntax.Parser#parse} is the way in. */
package varsharp.syntax;
