package varsharp.library.regex;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The groups of a pattern, which are counted before it is parsed, since a reference may come before its group. Those
 * without a name are numbered first, and named ones take the free numbers after them. Numbers may have gaps; a group's
 * slot is its place among them.
 */
public final class Groups {
    private final List<Integer> numbers;
    private final List<String> names;
    private final Map<String, Integer> slotsByName = new HashMap<>();

    private Groups(SortedMap<Integer, String> byNumber) {
        numbers = List.copyOf(byNumber.keySet());
        names = List.copyOf(byNumber.values());
        for (int slot = 0; slot < names.size(); slot++) {
            slotsByName.put(names.get(slot), slot);
        }
    }

    static Groups of(PatternText pattern, CaseFolding folding) {
        Census census = new Census(pattern, new SetParser(pattern, folding, false));
        for (pattern.skipBlanks(); !pattern.atEnd(); pattern.skipBlanks()) {
            census.step();
        }
        for (String name : census.named) {
            while (census.numbered.containsKey(census.next)) {
                census.next++;
            }
            census.numbered.put(census.next, name);
        }
        return new Groups(census.numbered);
    }

    public int count() {
        return numbers.size();
    }

    public int number(int slot) {
        return numbers.get(slot);
    }

    public String name(int slot) {
        return names.get(slot);
    }

    /** -1 if there is no such group. */
    public int slot(int number) {
        return Math.max(Collections.binarySearch(numbers, number), -1);
    }

    /** -1 if there is no such group. One without a name is called by its number. */
    public int slot(String name) {
        return slotsByName.getOrDefault(name, -1);
    }

    /** As ECMAScript reads a reference: the slot for as many of the digits as still make a group's number, or -1. */
    int takeLongestNumber(PatternText text) {
        int found = -1;
        int end = text.at;
        for (long number = 0; text.atDigit() && number <= numbers.getLast(); ) {
            number = number * 10 + text.next() - '0';
            if (number <= numbers.getLast() && slot((int) number) >= 0) {
                found = slot((int) number);
                end = text.at;
            }
        }
        text.at = end;
        return found;
    }

    private static final class Census {
        final SortedMap<Integer, String> numbered = new TreeMap<>(Map.of(0, "0"));
        final Set<String> named = new LinkedHashSet<>();
        int next = 1;

        private final PatternText pattern;
        private final SetParser sets;
        private final Deque<Integer> outerOptions = new ArrayDeque<>();
        private boolean conditionFollows;

        Census(PatternText pattern, SetParser sets) {
            this.pattern = pattern;
            this.sets = sets;
        }

        void step() {
            switch (pattern.next()) {
                case '\\' -> escape();
                case '[' -> sets.bracketed();
                case ')' -> pattern.options = outerOptions.isEmpty() ? pattern.options : outerOptions.pop();
                case '(' -> open();
                default -> {}
            }
        }

        /** Only {@code \c[} and its like hide more than one character. */
        private void escape() {
            if (pattern.sees("c") || pattern.sees("x") || pattern.sees("u")) {
                pattern.escapedChar();
            } else if (!pattern.atEnd()) {
                pattern.next();
            }
        }

        private void open() {
            outerOptions.push(pattern.options);
            boolean condition = conditionFollows;
            conditionFollows = false;
            if (!pattern.take("?")) {
                if (!condition && !pattern.has(RegexOption.EXPLICIT_CAPTURE)) {
                    add(next++);
                }
            } else if (pattern.remaining() > 1 && (pattern.take("<") || pattern.take("'"))) {
                if (pattern.atDigit()) {
                    add(pattern.sees("0") ? 0 : pattern.number());
                } else if (pattern.atWord()) {
                    named.add(pattern.word());
                }
            } else {
                pattern.readOptions();
                conditionFollows = pattern.sees("(");
                if (pattern.take(")")) {
                    outerOptions.pop();
                }
            }
        }

        private void add(int number) {
            numbered.put(number, Integer.toString(number));
        }
    }
}
