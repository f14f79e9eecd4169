/** Storage, references, objects and exceptions, and the seams through which a run is observed and scheduled. */
package varsharp.runtime;
