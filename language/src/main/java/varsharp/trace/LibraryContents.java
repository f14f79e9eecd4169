package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;
import varsharp.symbols.TypeSymbol;
import varsharp.trace.Event.Contents.Row;

/** Reads the items of the library's common classes out of their fields, since tracing must not run any C#. */
final class LibraryContents {
    private static final int MOST_TABLE_SLOTS = 256;
    private static final int LONGEST_TEXT = 80;
    private static final List<String> OTHERS = List.of("Tuple", "StringBuilder", "ArrayList");

    private final Values values;
    private final Consumer<Container> visited;
    private final List<Row> rows = new ArrayList<>();

    /** {@code visited} is told of each container whose changes would change the rows. */
    LibraryContents(Values values, Consumer<Container> visited) {
        this.values = values;
        this.visited = visited;
    }

    /** The slot of an object's or struct's field. */
    static int slotOf(Container object, String field) {
        for (int i = 0; i < object.size(); i++) {
            if (object.slot(i).name().equals(field)) {
                return i;
            }
        }
        throw new IllegalStateException(object.type() + " has no field " + field);
    }

    /** Null for a class whose items cannot be read here. */
    List<Row> rows(Slots object) {
        visited.accept(object);
        switch (object.type().machine() == null ? family(object) : "") {
            case "List" -> sequence(object, 0, 1);
            case "ArrayList" -> sequence(inner(object, "items"), 0, 1);
            case "Queue" -> sequence(object, number(object, "head"), 1);
            case "Stack" -> sequence(object, number(object, "size") - 1, -1);
            case "HashSet" -> table(inner(object, "table"), null);
            case "Dictionary" -> table(inner(object, "table"), inner(object, "values"));
            case "SortedDictionary", "SortedSet" ->
                tree(inner(object, "tree"), family(object).equals("SortedSet"));
            case "LinkedList" -> linkedList(object);
            case "StringBuilder" -> text((ArrayObject.Chars) inner(object, "chars"), number(object, "length"));
            case "Exception" -> rows.add(new Row("Message", values.in(object, slotOf(object, "message"))));
            case "Tuple" -> {
                for (int i = 0; i < object.size(); i++) {
                    rows.add(new Row(object.slot(i).name(), values.in(object, i)));
                }
            }
            default -> {
                return null;
            }
        }
        return rows;
    }

    private static String family(Slots object) {
        TypeSymbol type = object.type().symbol();
        if (object.type().isSubtypeOf(object.type().program().libraryType("System.Exception"))) {
            return "Exception";
        }
        return object.type().name().startsWith("System.Collections.Generic.") || OTHERS.contains(type.name())
                ? type.name()
                : "";
    }

    /** Items in an array, from {@code first} in steps of {@code stride}, going round at its end. */
    private void sequence(Container object, int first, int stride) {
        Container items = object == null ? null : inner(object, "items");
        int size = items == null ? 0 : Math.min(items.size(), number(object, "size"));
        add(size, i -> new Row("[" + i + "]", values.in(items, Math.floorMod(first + i * stride, items.size()))));
    }

    private void table(Container table, Container entries) {
        Container keys = table == null ? null : inner(table, "Keys");
        Container links = table == null ? null : inner(table, "links");
        if (keys == null || links == null) {
            return;
        }
        int used = Math.min(Math.min(number(table, "Used"), MOST_TABLE_SLOTS), Math.min(keys.size(), links.size()));
        for (int slot = 0; slot < used && rows.size() < Summaries.MOST_ROWS; slot++) {
            if ((int) links.get(slot) >= 0 && (entries == null || slot < entries.size())) {
                entry(values.in(keys, slot), entries == null ? null : values.in(entries, slot));
            }
        }
        close(number(table, "Count"));
    }

    private void tree(Container tree, boolean keysOnly) {
        if (tree != null) {
            subtree(inner(tree, "root"), keysOnly, Integer.SIZE);
            close(number(tree, "Count"));
        }
    }

    /** The depth is bounded since another thread may be in the middle of a rotation. */
    private void subtree(Container node, boolean keysOnly, int depth) {
        if (node == null || depth == 0 || rows.size() == Summaries.MOST_ROWS) {
            return;
        }
        subtree(inner(node, "Left"), keysOnly, depth - 1);
        if (rows.size() < Summaries.MOST_ROWS) {
            entry(values.in(node, slotOf(node, "Key")), keysOnly ? null : values.in(node, slotOf(node, "Value")));
        }
        subtree(inner(node, "Right"), keysOnly, depth - 1);
    }

    private void linkedList(Slots list) {
        Container node = inner(list, "First");
        for (; node != null && rows.size() < Summaries.MOST_ROWS; node = inner(node, "Next")) {
            rows.add(new Row("item", values.in(node, slotOf(node, "item"))));
        }
        close(number(list, "Count"));
    }

    private void text(ArrayObject.Chars chars, int length) {
        int shown = chars == null ? 0 : Math.min(Math.min(length, chars.size()), LONGEST_TEXT);
        String start = shown == 0 ? "" : new String(chars.data, 0, shown);
        rows.add(new Row("text", Value.plain(Literals.of(start) + (shown < length ? "…" : ""))));
    }

    private void entry(Value key, Value value) {
        if (value == null) {
            rows.add(new Row("item", key));
            return;
        }
        List<Holder> refs = new ArrayList<>(key.refs());
        refs.addAll(value.refs());
        rows.add(new Row("[" + key.text() + "]", new Value(value.text(), refs, List.of())));
    }

    private void add(int count, IntFunction<Row> row) {
        for (int i = 0; i < Math.min(count, Summaries.MOST_ROWS); i++) {
            rows.add(row.apply(i));
        }
        close(count);
    }

    private void close(int count) {
        if (count == 0 || count > rows.size()) {
            rows.add(new Row(count == 0 ? "empty" : "and " + (count - rows.size()) + " more", Value.plain("")));
        }
    }

    private Container inner(Container object, String field) {
        Container inner = (Container) object.get(slotOf(object, field));
        if (inner != null) {
            visited.accept(inner);
        }
        return inner;
    }

    private static int number(Container object, String field) {
        return (int) object.get(slotOf(object, field));
    }
}
