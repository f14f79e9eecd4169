package varsharp.api;

import java.util.EnumSet;
import java.util.Set;

/** The kinds of {@link Event}. */
public enum EventKind {
    CREATE,
    READ,
    WRITE,
    WORD,
    ALIAS,
    CAPTURE,
    EXTEND,
    END,
    CALL,
    RETURN,
    OUTPUT,
    THROW,
    CATCH,
    CHANGE,
    NOTE,
    STEP,
    NEW,
    CONTENTS,
    FREE,
    INPUT,
    LOCK;

    /** The kinds that a trace has unless others are asked for. The rest serve to draw memory. */
    public static Set<EventKind> usual() {
        return EnumSet.range(CREATE, NOTE);
    }
}
