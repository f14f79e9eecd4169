package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import varsharp.api.Event.Contents.Row;
import varsharp.api.Holder;
import varsharp.api.Value;
import varsharp.display.Entries;
import varsharp.display.Outline;
import varsharp.display.Outlines;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;

/** The rows that a library class declares: its text, its items or its properties. */
final class LibraryContents {
    private final Outlines outlines;
    private final Values values;
    private final Entries entries;

    /** {@code visited} is told of each container whose changes would change the rows. */
    LibraryContents(Outlines outlines, Values values, Consumer<Container> visited) {
        this.outlines = outlines;
        this.values = values;
        this.entries = new Entries(outlines, visited);
    }

    /** Null for a class that declares nothing. */
    List<Row> rows(Slots object) {
        Outline outline = outlines.of(object);
        int count = entries.count(object);
        String written = outline.isCollection() ? values.text().written(object) : null;
        if (written != null) {
            entries.forEach(object, _ -> false);
            return List.of(new Row("text", Value.plain(written)));
        }
        List<Row> rows = new ArrayList<>();
        if (outline.isCollection()) {
            entries.forEach(object, entry -> rows.add(row(entry)) && rows.size() < Summaries.MOST_ROWS);
            if (count == 0 || count > rows.size()) {
                rows.add(new Row(count == 0 ? "empty" : "and " + (count - rows.size()) + " more", Value.plain("")));
            }
            return rows;
        }
        for (Outline.Property property : outline.properties()) {
            if (values.text().applies(property, object)) {
                rows.add(new Row(property.name(), values.in(object, property.slot())));
            }
        }
        return rows.isEmpty() ? null : rows;
    }

    private Row row(Entries.Entry entry) {
        Value item = values.in(entry.items(), entry.itemSlot());
        if (entry.keys() == null) {
            return new Row(entry.index() == Outline.ABSENT ? "item" : "[" + entry.index() + "]", item);
        }
        Value key = values.in(entry.keys(), entry.keySlot());
        List<Holder> refs = new ArrayList<>(key.refs());
        refs.addAll(item.refs());
        return new Row("[" + key.text() + "]", new Value(item.text(), refs, List.of()));
    }
}
