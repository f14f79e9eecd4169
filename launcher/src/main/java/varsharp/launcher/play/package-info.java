/** {@code varsharp play}: a server on loopback, whose page has an editor beside the viewer. */
package varsharp.launcher.play;
