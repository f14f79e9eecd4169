package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.Slots;

/** Describes the library's structs, whose fields are not shown. */
final class LibraryValues {
    private LibraryValues() {}

    static Value struct(Slots struct, Values values, String type) {
        return switch (struct.type().symbol().name()) {
            case "KeyValuePair" -> pair(values.in(struct, 0), values.in(struct, 1));
            default -> Value.plain("{" + type + "}");
        };
    }

    private static Value pair(Value key, Value value) {
        List<Holder> refs = new ArrayList<>(key.refs());
        refs.addAll(value.refs());
        return new Value("[" + key.text() + ", " + value.text() + "]", refs, List.of());
    }
}
