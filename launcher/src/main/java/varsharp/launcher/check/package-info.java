/** The {@code check} command, and the rendering of diagnostics that every command uses. */
package varsharp.launcher.check;
