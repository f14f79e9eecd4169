package varsharp.launcher.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import varsharp.api.Event;
import varsharp.api.Event.Contents.Row;
import varsharp.api.Holder;

/** Cuts each report of a collection's items down to those that differ from the report before. */
final class Splices {
    private final Map<Long, List<Row>> latest = new HashMap<>();

    /** The rows of {@code added} take the place of {@code removed} rows at {@code start}. */
    record Splice(Event.Contents added, int start, int removed) {}

    Splice of(Event.Contents contents) {
        List<Row> rows = contents.rows();
        List<Row> before =
                Objects.requireNonNullElse(latest.put(contents.holder().id(), rows), List.of());
        int most = Math.min(rows.size(), before.size());
        int start = 0;
        while (start < most && isSameItem(rows.get(start), before.get(start))) {
            start++;
        }
        int kept = 0;
        while (start + kept < most
                && isSameItem(rows.get(rows.size() - 1 - kept), before.get(before.size() - 1 - kept))) {
            kept++;
        }
        List<Row> added = rows.subList(start, rows.size() - kept);
        return new Splice(
                new Event.Contents(contents.at(), contents.holder(), added, contents.count()),
                start,
                before.size() - kept - start);
    }

    void forget(Holder holder) {
        latest.remove(holder.id());
    }

    /** An item's name is only its index, which the page works out again. */
    private static boolean isSameItem(Row a, Row b) {
        return a.value().equals(b.value()) && Objects.equals(a.key(), b.key());
    }
}
