package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The fields of a request, URL-encoded as those of an HTML form are. A name may repeat. */
record Form(Map<String, List<String>> fields) {
    static Form parse(String body) {
        Map<String, List<String>> fields = new HashMap<>();
        for (String field : body.split("&", -1)) {
            String[] parts = field.split("=", 2);
            fields.computeIfAbsent(decode(parts[0]), _ -> new ArrayList<>())
                    .add(parts.length > 1 ? decode(parts[1]) : "");
        }
        return new Form(fields);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.badRequest("the request is not a URL-encoded form");
        }
    }

    List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    Optional<String> optional(String name) {
        return all(name).stream().findFirst();
    }

    String required(String name) {
        return optional(name).orElseThrow(() -> Refusal.badRequest("the request has no '" + name + "'"));
    }

    /** A field that is missing or empty has the usual value. */
    <T> T parsed(String name, Function<String, T> parser, T usual) {
        try {
            return optional(name).filter(text -> !text.isEmpty()).map(parser).orElse(usual);
        } catch (IllegalArgumentException wrong) {
            throw Refusal.badRequest("'" + name + "' cannot be '" + required(name) + "'");
        }
    }
}
