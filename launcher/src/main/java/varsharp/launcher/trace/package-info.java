/** The commands that show a run: {@code trace}, {@code lifetimes} and {@code view}. */
package varsharp.launcher.trace;
