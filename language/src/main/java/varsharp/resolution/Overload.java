package varsharp.resolution;

import java.util.List;
import varsharp.symbols.TypeSymbol;

/** The result of overload resolution among methods or indexers. */
public sealed interface Overload<M> {
    /** The member, with its type arguments where they are known. */
    M member();

    /**
     * The best member.
     *
     * @param expanded whether the last parameter's array is made from separate arguments
     * @param parameterIndexes the parameter that each argument is for
     * @param argumentTypes the type to which each argument is converted
     */
    record Chosen<M>(M member, boolean expanded, List<Integer> parameterIndexes, List<TypeSymbol> argumentTypes)
            implements Overload<M> {}

    /** CS0121. */
    record Ambiguous<M>(M member, M other) implements Overload<M> {}

    /**
     * No member applies, and this is the one that came closest.
     *
     * @param index of the argument, parameter or type parameter at fault, as the reason says; otherwise -1
     * @param mismatches every argument at fault, when the reason is {@link Reason#ARGUMENTS}
     */
    record Failed<M>(M member, Reason reason, int index, List<Mismatch> mismatches) implements Overload<M> {}

    /** An argument that does not convert to its parameter's type, or has the wrong modifier. */
    record Mismatch(int argument, int parameter, TypeSymbol expected, boolean wrongRefKind) {}

    /** Why a member does not apply. When members fail differently, the first reason here is the one to report. */
    enum Reason {
        /** The type argument at the index breaks a constraint. */
        CONSTRAINT,
        /** CS1503, CS1620, CS1615, or the errors of a lambda or method group. */
        ARGUMENTS,
        /** CS0411. */
        INFERENCE,
        /** CS1744, at the argument. */
        NAME_OF_POSITIONAL,
        /** CS8323, at the argument. */
        NAME_OUT_OF_POSITION,
        /** CS1740, at the argument. */
        NAME_REPEATED,
        /** CS1739, at the argument. */
        UNKNOWN_NAME,
        /** CS7036, for the parameter. Only when there is a single candidate, or a name is to blame. */
        MISSING_ARGUMENT,
        /** CS1501, CS1729 or CS1593. */
        ARGUMENT_COUNT,
        /** CS0305 or CS0308. */
        TYPE_ARGUMENT_COUNT
    }
}
