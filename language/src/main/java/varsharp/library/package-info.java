/** The Java code behind the {@code extern} members of the C# library, grouped by the type that declares them. */
package varsharp.library;
