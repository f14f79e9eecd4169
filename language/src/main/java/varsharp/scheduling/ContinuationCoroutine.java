package varsharp.scheduling;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * A coroutine on the JDK's internal continuations, which switch a hundred times faster than threads hand off and need
 * no unwinding when an execution is dropped. They are reached through method handles because they are usable only
 * under {@code --add-exports java.base/jdk.internal.vm}, which an embedder need not give.
 */
final class ContinuationCoroutine implements Coroutine {
    private static final Handles HANDLES = Handles.find();

    private final Object continuation;

    private record Handles(MethodHandle create, MethodHandle run, MethodHandle suspend) {
        static Handles find() {
            try {
                Class<?> type = Class.forName("jdk.internal.vm.Continuation");
                Class<?> scopeType = Class.forName("jdk.internal.vm.ContinuationScope");
                Object scope = scopeType.getConstructor(String.class).newInstance("varsharp");
                MethodHandles.Lookup lookup = MethodHandles.lookup();
                return new Handles(
                        lookup.findConstructor(type, MethodType.methodType(void.class, scopeType, Runnable.class))
                                .bindTo(scope)
                                .asType(MethodType.methodType(Object.class, Runnable.class)),
                        lookup.findVirtual(type, "run", MethodType.methodType(void.class))
                                .asType(MethodType.methodType(void.class, Object.class)),
                        lookup.findStatic(type, "yield", MethodType.methodType(boolean.class, scopeType))
                                .bindTo(scope)
                                .asType(MethodType.methodType(void.class)));
            } catch (ReflectiveOperationException notExported) {
                return null;
            }
        }
    }

    ContinuationCoroutine(Runnable body) {
        try {
            continuation = (Object) HANDLES.create().invokeExact(body);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    static boolean isAvailable() {
        return HANDLES != null && !Thread.currentThread().isVirtual();
    }

    @Override
    public void resume() {
        try {
            HANDLES.run().invokeExact(continuation);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    public void suspend() {
        try {
            HANDLES.suspend().invokeExact();
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /** Throws an error itself, and gives anything else for the caller to throw. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }
}
