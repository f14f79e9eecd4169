package varsharp.launcher;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value, with null for what is missing. */
public record JsonValues(Object value) {
    private static final JsonFactory FACTORY = new JsonFactory();

    public static JsonValues parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return new JsonValues(read(parser));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public JsonValues get(String name) {
        return new JsonValues(value instanceof Map<?, ?> members ? members.get(name) : null);
    }

    /** A member that is a string, a number or a boolean, as text. */
    public String text(String name) {
        return (String) get(name).value();
    }

    public List<String> names() {
        return value instanceof Map<?, ?> members
                ? members.keySet().stream().map(String.class::cast).toList()
                : List.of();
    }

    public List<JsonValues> items() {
        return ((List<?>) value).stream().map(JsonValues::new).toList();
    }

    /** The items of a member; none if it is missing. */
    public List<JsonValues> items(String name) {
        return get(name).value() == null ? List.of() : get(name).items();
    }

    public List<String> texts(String name) {
        return items(name).stream().map(item -> (String) item.value()).toList();
    }

    /** One member of each object in an array. */
    public List<String> column(String array, String name) {
        return items(array).stream().map(item -> item.text(name)).toList();
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return members;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        }
        return parser.getValueAsString();
    }
}
