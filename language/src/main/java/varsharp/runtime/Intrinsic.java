package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * The Java code behind an {@code extern} member. An instance member's receiver is its first argument. The lambdas name
 * their parameter types, and the library's declaration is trusted to match.
 */
public final class Intrinsic {
    /** Takes the arguments from {@code first} on. */
    private interface Code {
        Object run(Object[] arguments, int first);
    }

    private final Code code;

    private Intrinsic(Code code) {
        this.code = code;
    }

    public Object call(Object[] arguments, int first) {
        return code.run(arguments, first);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T at(Object[] arguments, int index) {
        return (T) arguments[index];
    }

    /** Code that the JIT calls and does not look into. */
    public static Intrinsic of(Of0 code) {
        return new Intrinsic((_, _) -> opaquely(code));
    }

    public static <A> Intrinsic of(Of1<A> code) {
        return new Intrinsic((all, first) -> opaquely(code, at(all, first)));
    }

    public static <A, B> Intrinsic of(Of2<A, B> code) {
        return new Intrinsic((all, first) -> opaquely(code, at(all, first), at(all, first + 1)));
    }

    public static <A, B, C> Intrinsic of(Of3<A, B, C> code) {
        return new Intrinsic((all, first) -> opaquely(code, at(all, first), at(all, first + 1), at(all, first + 2)));
    }

    public static <A, B, C, D> Intrinsic of(Of4<A, B, C, D> code) {
        return new Intrinsic((all, first) ->
                opaquely(code, at(all, first), at(all, first + 1), at(all, first + 2), at(all, first + 3)));
    }

    public static <A, B, C, D, E> Intrinsic of(Of5<A, B, C, D, E> code) {
        return new Intrinsic((all, first) -> opaquely(
                code, at(all, first), at(all, first + 1), at(all, first + 2), at(all, first + 3), at(all, first + 4)));
    }

    public static <A, B, C, D, E, F> Intrinsic of(Of6<A, B, C, D, E, F> code) {
        return new Intrinsic((all, first) -> opaquely(
                code,
                at(all, first),
                at(all, first + 1),
                at(all, first + 2),
                at(all, first + 3),
                at(all, first + 4),
                at(all, first + 5)));
    }

    /** Small code that the JIT compiles into its caller: no collections, formatting or recursion. */
    public static Intrinsic inline(Of0 code) {
        return new Intrinsic((_, _) -> code.run());
    }

    public static <A> Intrinsic inline(Of1<A> code) {
        return new Intrinsic((all, first) -> code.run(at(all, first)));
    }

    public static <A, B> Intrinsic inline(Of2<A, B> code) {
        return new Intrinsic((all, first) -> code.run(at(all, first), at(all, first + 1)));
    }

    public static <A, B, C> Intrinsic inline(Of3<A, B, C> code) {
        return new Intrinsic((all, first) -> code.run(at(all, first), at(all, first + 1), at(all, first + 2)));
    }

    public static <A, B, C, D> Intrinsic inline(Of4<A, B, C, D> code) {
        return new Intrinsic(
                (all, first) -> code.run(at(all, first), at(all, first + 1), at(all, first + 2), at(all, first + 3)));
    }

    /** Like {@code of}, for a member that returns nothing. */
    public static Intrinsic action(Action0 code) {
        return of(() -> {
            code.run();
            return null;
        });
    }

    public static <A> Intrinsic action(Action1<A> code) {
        return of((A a) -> {
            code.run(a);
            return null;
        });
    }

    public static <A, B> Intrinsic action(Action2<A, B> code) {
        return of((A a, B b) -> {
            code.run(a, b);
            return null;
        });
    }

    public static <A, B, C> Intrinsic action(Action3<A, B, C> code) {
        return of((A a, B b, C c) -> {
            code.run(a, b, c);
            return null;
        });
    }

    public static <A, B, C, D> Intrinsic action(Action4<A, B, C, D> code) {
        return of((A a, B b, C c, D d) -> {
            code.run(a, b, c, d);
            return null;
        });
    }

    public static <A, B, C, D, E> Intrinsic action(Action5<A, B, C, D, E> code) {
        return of((A a, B b, C c, D d, E e) -> {
            code.run(a, b, c, d, e);
            return null;
        });
    }

    public static <A, B, C, D, E, F> Intrinsic action(Action6<A, B, C, D, E, F> code) {
        return of((A a, B b, C c, D d, E e, F f) -> {
            code.run(a, b, c, d, e, f);
            return null;
        });
    }

    /** One for each number of arguments, so that compiled code passes them without an array. */
    @TruffleBoundary
    private static Object opaquely(Of0 code) {
        return code.run();
    }

    @TruffleBoundary
    private static <A> Object opaquely(Of1<A> code, A a) {
        return code.run(a);
    }

    @TruffleBoundary
    private static <A, B> Object opaquely(Of2<A, B> code, A a, B b) {
        return code.run(a, b);
    }

    @TruffleBoundary
    private static <A, B, C> Object opaquely(Of3<A, B, C> code, A a, B b, C c) {
        return code.run(a, b, c);
    }

    @TruffleBoundary
    private static <A, B, C, D> Object opaquely(Of4<A, B, C, D> code, A a, B b, C c, D d) {
        return code.run(a, b, c, d);
    }

    @TruffleBoundary
    private static <A, B, C, D, E> Object opaquely(Of5<A, B, C, D, E> code, A a, B b, C c, D d, E e) {
        return code.run(a, b, c, d, e);
    }

    @TruffleBoundary
    private static <A, B, C, D, E, F> Object opaquely(Of6<A, B, C, D, E, F> code, A a, B b, C c, D d, E e, F f) {
        return code.run(a, b, c, d, e, f);
    }

    /** A function of 0 arguments. */
    public interface Of0 {
        Object run();
    }

    /** A function of 1 argument. */
    public interface Of1<A> {
        Object run(A a);
    }

    /** A function of 2 arguments. */
    public interface Of2<A, B> {
        Object run(A a, B b);
    }

    /** A function of 3 arguments. */
    public interface Of3<A, B, C> {
        Object run(A a, B b, C c);
    }

    /** A function of 4 arguments. */
    public interface Of4<A, B, C, D> {
        Object run(A a, B b, C c, D d);
    }

    /** A function of 5 arguments. */
    public interface Of5<A, B, C, D, E> {
        Object run(A a, B b, C c, D d, E e);
    }

    /** A function of 6 arguments. */
    public interface Of6<A, B, C, D, E, F> {
        Object run(A a, B b, C c, D d, E e, F f);
    }

    /** An action of 0 arguments. */
    public interface Action0 {
        void run();
    }

    /** An action of 1 argument. */
    public interface Action1<A> {
        void run(A a);
    }

    /** An action of 2 arguments. */
    public interface Action2<A, B> {
        void run(A a, B b);
    }

    /** An action of 3 arguments. */
    public interface Action3<A, B, C> {
        void run(A a, B b, C c);
    }

    /** An action of 4 arguments. */
    public interface Action4<A, B, C, D> {
        void run(A a, B b, C c, D d);
    }

    /** An action of 5 arguments. */
    public interface Action5<A, B, C, D, E> {
        void run(A a, B b, C c, D d, E e);
    }

    /** An action of 6 arguments. */
    public interface Action6<A, B, C, D, E, F> {
        void run(A a, B b, C c, D d, E e, F f);
    }
}
