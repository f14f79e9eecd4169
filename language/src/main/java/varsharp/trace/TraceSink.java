package varsharp.trace;

/** Receives a run's events in order. They come in batches, some time after they happened. */
@FunctionalInterface
public interface TraceSink {
    void accept(Event event);
}
