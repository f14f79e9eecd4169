/** What the tracer knows of a run: its clock, threads and heap, and what of them the program can see. */
package varsharp.trace.model;
