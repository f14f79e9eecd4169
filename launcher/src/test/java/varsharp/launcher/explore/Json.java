package varsharp.launcher.explore;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value: a scalar's text, an array's items, or an object's fields. */
record Json(String text, List<Json> items, Map<String, Json> fields) {
    static Json parse(String document) {
        try (JsonParser parser = new JsonFactory().createParser(document)) {
            parser.nextToken();
            return read(parser);
        } catch (IOException malformed) {
            throw new UncheckedIOException(document, malformed);
        }
    }

    private static Json read(JsonParser parser) throws IOException {
        Json value = new Json(parser.getText(), new ArrayList<>(), new LinkedHashMap<>());
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value.items.add(read(parser));
            }
        } else if (parser.hasToken(JsonToken.START_OBJECT)) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                value.fields.put(name, read(parser));
            }
        }
        return value;
    }

    /** Null if there is no such field. */
    String text(String field) {
        return fields.containsKey(field) ? fields.get(field).text : null;
    }

    /** Empty if there is no such field. */
    List<Json> items(String field) {
        return fields.containsKey(field) ? fields.get(field).items : List.of();
    }

    List<String> texts(String field) {
        return items(field).stream().map(Json::text).toList();
    }

    /** One field of each object in an array. */
    List<String> column(String array, String field) {
        return items(array).stream().map(item -> item.text(field)).toList();
    }
}
