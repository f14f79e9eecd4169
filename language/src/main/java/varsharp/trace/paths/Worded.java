package varsharp.trace.paths;

import varsharp.api.HolderPath;
import varsharp.trace.model.SlotKey;

/** A path, and the reference that its cure would remove, or null. */
public record Worded(HolderPath path, SlotKey cut) {}
