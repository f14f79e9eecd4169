package varsharp.launcher.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import varsharp.api.Holder;
import varsharp.api.Lifetimes;
import varsharp.api.Lifetimes.Interest;

/**
 * The rows that the lifetimes table shows, by method or type.
 *
 * @param folded the rows that are left out
 */
record RowChoice(Map<String, List<Lifetimes.Row>> homes, List<Lifetimes.Row> folded) {
    /** With headings, this many lines leave room on a slide for the explanations. */
    private static final int MOST_LINES = 26;

    static RowChoice all(List<Lifetimes.Row> rows) {
        return new RowChoice(byHome(rows), List.of());
    }

    /** What is notable comes first, and the rest as long as there is room, the longest-lived first. */
    static RowChoice forLecture(List<Lifetimes.Row> rows) {
        List<Lifetimes.Row> kept = withoutArraysOfShownElements(upTo(rows, Interest.PART));
        if (lines(kept) > MOST_LINES) {
            kept = upTo(rows, Interest.ORDINARY);
        }
        if (lines(kept) > MOST_LINES) {
            kept = mostTelling(kept);
        }
        Set<Lifetimes.Row> chosen = identitySet(kept);
        Map<String, List<Lifetimes.Row>> homes = new LinkedHashMap<>();
        underHeadings(kept).entrySet().stream()
                .sorted(Comparator.comparing(
                        home -> home.getValue().stream().noneMatch(row -> row.interest() == Interest.NOTABLE)))
                .forEach(home -> homes.put(home.getKey(), home.getValue()));
        return new RowChoice(
                homes, rows.stream().filter(row -> !chosen.contains(row)).toList());
    }

    static Map<String, List<Lifetimes.Row>> byHome(List<Lifetimes.Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Lifetimes.Row::home, LinkedHashMap::new, Collectors.toList()));
    }

    /** Types that have only the rows of their objects share one heading. */
    private static Map<String, List<Lifetimes.Row>> underHeadings(List<Lifetimes.Row> rows) {
        Set<String> withVariables = rows.stream()
                .filter(row -> row.variable() != null)
                .map(Lifetimes.Row::home)
                .collect(Collectors.toSet());
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> withVariables.contains(row.home()) ? row.home() : "Objects",
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    List<Lifetimes.Row> shown() {
        return homes.values().stream().flatMap(List::stream).toList();
    }

    private static List<Lifetimes.Row> upTo(List<Lifetimes.Row> rows, Interest least) {
        return rows.stream().filter(row -> row.interest().compareTo(least) <= 0).toList();
    }

    /** The row of an array's elements says all that the array's own would. */
    private static List<Lifetimes.Row> withoutArraysOfShownElements(List<Lifetimes.Row> rows) {
        Set<Holder> withElements = rows.stream()
                .filter(row -> row.variable() != null)
                .map(Lifetimes.Row::owner)
                .collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> row.variable() != null
                        || row.owner().kind() != Holder.Kind.ARRAY
                        || !withElements.contains(row.owner()))
                .toList();
    }

    private static List<Lifetimes.Row> mostTelling(List<Lifetimes.Row> rows) {
        List<Lifetimes.Row> ranked = new ArrayList<>(rows);
        ranked.sort(Comparator.comparing(Lifetimes.Row::interest)
                .thenComparing(row -> row.owner().kind() != Holder.Kind.OBJECT)
                .thenComparingLong(row -> row.lives().created().step()
                        - row.lives().lastEnd().at().step()));
        int count = 1;
        while (count < ranked.size() && lines(ranked.subList(0, count + 1)) <= MOST_LINES) {
            count++;
        }
        return rows.stream()
                .filter(identitySet(ranked.subList(0, count))::contains)
                .toList();
    }

    private static int lines(List<Lifetimes.Row> rows) {
        return rows.size() + underHeadings(rows).size();
    }

    private static Set<Lifetimes.Row> identitySet(List<Lifetimes.Row> rows) {
        Set<Lifetimes.Row> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rows);
        return set;
    }
}
