package varsharp.threading;

import java.lang.invoke.VarHandle;

/** A barrier that a program asks for by name. */
public enum Fence {
    /** No access passes it in either direction. */
    FULL,

    /** Earlier reads come before all later accesses. */
    READ,

    /** All earlier accesses come before later writes. */
    WRITE;

    void perform() {
        switch (this) {
            case FULL -> VarHandle.fullFence();
            case READ -> VarHandle.acquireFence();
            case WRITE -> VarHandle.releaseFence();
        }
    }
}
