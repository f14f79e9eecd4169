/** Regular expressions in the dialect of .NET. Nothing here recurses, so no pattern or input overflows the stack. */
package varsharp.library.regex;
