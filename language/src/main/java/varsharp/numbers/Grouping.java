package varsharp.numbers;

import java.util.List;

/** Where separators stand among whole digits. The last of the sizes repeats, unless it is zero. */
record Grouping(String separator, List<Integer> sizes) {
    static final Grouping NONE = new Grouping("", List.of());

    static Grouping of(Settings<NumberSetting> culture, NumberSetting separator, NumberSetting sizes) {
        return new Grouping(culture.text(separator), culture.list(sizes, Integer.class));
    }

    /** What comes after the digit that has {@code following} whole digits to its right. */
    String after(int following) {
        int rest = following;
        for (int size : sizes) {
            if (size == 0 || rest < size) {
                return "";
            }
            rest -= size;
            if (rest == 0) {
                return separator;
            }
        }
        return !sizes.isEmpty() && rest % sizes.getLast() == 0 ? separator : "";
    }
}
