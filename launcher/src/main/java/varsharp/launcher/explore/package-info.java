/** The {@code explore} command and its reports. */
package varsharp.launcher.explore;
