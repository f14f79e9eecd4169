package varsharp.trace;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Slots;

/** Describes the library's structs, whose fields are not shown. */
final class LibraryValues {
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long NANOSECONDS_PER_TICK = 100;
    private static final int LONGEST_TEXT = 64;

    private LibraryValues() {}

    static Value struct(Slots struct, Values values, String type) {
        return switch (struct.type().symbol().name()) {
            case "KeyValuePair" -> pair(values.in(struct, 0), values.in(struct, 1));
            case "Span", "ReadOnlySpan", "ArraySegment" -> slice(struct, values, type);
            case "Memory" -> values.in(struct, 0);
            case "Index" -> Value.plain(index(struct));
            case "Range" -> Value.plain(index((Slots) struct.get(0)) + ".." + index((Slots) struct.get(1)));
            case "TimeSpan" -> Value.plain(duration(struct).toMillis() + " ms");
            case "DateTime" ->
                Value.plain(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        LocalDateTime.of(1, 1, 1, 0, 0).plus(duration(struct))));
            default -> Value.plain("{" + type + "}");
        };
    }

    private static Value pair(Value key, Value value) {
        List<Holder> refs = new ArrayList<>(key.refs());
        refs.addAll(value.refs());
        return new Value("[" + key.text() + ", " + value.text() + "]", refs, List.of());
    }

    /** The fields are an array, a start and a length. */
    private static Value slice(Slots slice, Values values, String type) {
        int start = (int) slice.get(1);
        int length = (int) slice.get(2);
        if (slice.get(0) instanceof ArrayObject.Chars text && isOfString(type, text)) {
            String shown = new String(text.data, start, Math.min(length, LONGEST_TEXT));
            return Value.plain(Literals.of(shown) + (length > LONGEST_TEXT ? "…" : ""));
        }
        Value array = values.in(slice, 0);
        String text = slice.get(0) == null ? "[]" : array.text() + "[" + start + ".." + (start + length) + "]";
        return new Value(text, array.refs(), List.of());
    }

    /** The library backs a span of a string with an array that .NET does not have. */
    private static boolean isOfString(String type, ArrayObject.Chars array) {
        Node node = Graph.peek(array);
        return type.equals("ReadOnlySpan<char>") && (node == null || node.shown == null);
    }

    private static String index(Slots index) {
        int encoded = (int) index.get(0);
        return encoded < 0 ? "^" + ~encoded : Integer.toString(encoded);
    }

    private static Duration duration(Slots time) {
        long ticks = (long) time.get(LibraryContents.slotOf(time, "Ticks"));
        return Duration.ofSeconds(ticks / TICKS_PER_SECOND, ticks % TICKS_PER_SECOND * NANOSECONDS_PER_TICK);
    }
}
