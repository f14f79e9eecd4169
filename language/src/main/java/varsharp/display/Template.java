package varsharp.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** The argument of a {@code [Written]} attribute: text with holes such as {@code {Key}} and {@code {Ticks:date}}. */
record Template(List<Hole> holes, String ending) {
    /** {@code format} is empty for a field that is written as any value is. */
    record Hole(String before, int slot, String format) {}

    static Template parse(String text, ToIntFunction<String> slots) {
        List<Hole> holes = new ArrayList<>();
        int done = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', done)) {
            int close = text.indexOf('}', open);
            String[] inside = text.substring(open + 1, close).split(":", 2);
            String format = inside.length > 1 ? inside[1] : "";
            holes.add(new Hole(text.substring(done, open), slots.applyAsInt(inside[0]), format));
            done = close + 1;
        }
        return new Template(holes, text.substring(done));
    }
}
